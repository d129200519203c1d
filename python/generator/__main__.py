"""Run this after a change to the table of operations, once the native module has been built again."""

from .members import PACKAGE
from .modules import modules

for name, source in modules().items():
    (PACKAGE / name).write_text(source, encoding="utf-8")
