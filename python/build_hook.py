"""Has make build the library and the extension modules, whenever hatchling builds a wheel."""

import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class MakeHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if not shutil.which("make"):
            sys.exit("make is missing: install the Debian package make")
        self.scratch = tempfile.TemporaryDirectory(prefix="arcbend-")
        package = Path(self.scratch.name, "python", "arcbend")
        settings = [f"BUILD={self.scratch.name}", f"PYTHON={sys.executable}"]
        made = subprocess.run(["make", "-s", *settings, "python"], cwd=self.root, check=False)
        if made.returncode:
            sys.exit("arcbend's C library could not be built: the cause is above")
        platform = sysconfig.get_platform().replace("-", "_").replace(".", "_")
        build_data["pure_python"] = False
        build_data["tag"] = f"cp311-abi3-{platform}"
        for module in package.glob("*.so"):
            if version == "editable":
                shutil.copy(module, Path(self.root, "python", "arcbend"))
            else:
                build_data["force_include"][str(module)] = f"arcbend/{module.name}"
