"""Writes the public modules of the package from the table of operations. `python -m generator` runs it.

| File | Job |
|---|---|
| `members.py` | reading the table, and the functions that are written by hand |
| `docstrings.py` | the sections of a docstring |
| `parameters.py` | what a parameter is, where its line of the table does not say |
| `modules.py` | the source of the modules |
| `examples/` | the examples in the docstrings |
"""
