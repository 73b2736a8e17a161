"""Has make build the library and the extension module, whenever hatchling builds a wheel."""

import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

MODULE = "_core.abi3.so"


class MakeHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if not shutil.which("make"):
            sys.exit("make is missing: install the Debian package make")
        self.scratch = tempfile.TemporaryDirectory(prefix="arcbend-")
        module = Path(self.scratch.name, "python", "arcbend", MODULE)
        settings = [f"BUILD={self.scratch.name}", f"PYTHON={sys.executable}"]
        if subprocess.run(["make", "-s", *settings, module], cwd=self.root, check=False).returncode:
            sys.exit("arcbend's C library could not be built: the cause is above")
        platform = sysconfig.get_platform().replace("-", "_").replace(".", "_")
        build_data["pure_python"] = False
        build_data["tag"] = f"cp311-abi3-{platform}"
        if version == "editable":
            shutil.copy(module, Path(self.root, "python", "arcbend"))
        else:
            build_data["force_include"][str(module)] = f"arcbend/{MODULE}"
