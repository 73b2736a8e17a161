import doctest
import importlib
import pkgutil

import pytest

import arcbend

MODULES = ["arcbend", *(m.name for m in pkgutil.iter_modules(arcbend.__path__, "arcbend."))]


@pytest.mark.parametrize("name", MODULES)
def test_the_examples_give_what_they_show(name):
    module = importlib.import_module(name)
    result = doctest.testmod(module, extraglobs={"arcbend": arcbend}, optionflags=doctest.ELLIPSIS)
    assert result.failed == 0


def test_every_function_has_an_example():
    for name in arcbend.__all__:
        if name.islower() and callable(getattr(arcbend, name)):
            assert ">>>" in getattr(arcbend, name).__doc__, name
