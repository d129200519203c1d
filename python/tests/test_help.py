"""The classes and modules are real and current, and their help and their types are right."""

import doctest
import importlib
import inspect
import json
import pydoc
import re
import subprocess
import sys
from pathlib import Path

import pytest

import posheaf as ph

PYTHON = Path(__file__).resolve().parents[1]
MODULES = [ph, ph.io, ph.laws, ph.natural, ph.representation]
CLASSES = [own for own in vars(ph).values() if inspect.isclass(own) and own.__name__ in ph.__all__]


def public_functions():
    for module in MODULES:
        yield from filter(inspect.isfunction, (getattr(module, name) for name in module.__all__))
    for cls in CLASSES:
        yield from (getattr(cls, name) for name in vars(cls) if not name.startswith("_"))


def test_the_modules_are_those_of_the_table(monkeypatch):
    monkeypatch.setattr(sys, "path", [*sys.path, str(PYTHON)])
    for name, source in importlib.import_module("generator.modules").modules().items():
        assert source == Path(ph.__file__).with_name(name).read_text(encoding="utf-8"), "run `python -m generator`"


def test_modules_can_be_imported_from():
    from posheaf.io import load
    from posheaf.laws import refute
    from posheaf.natural import base_change
    from posheaf.representation import global_dimension

    assert [own.__module__ for own in (load, refute, base_change, global_dimension)] == [
        module.__name__ for module in MODULES[1:]
    ]
    assert dir(ph.laws) == ["distinguished", "naturality", "refute"]


def test_every_function_has_its_source_and_describes_its_parameters():
    for function in public_functions():
        doc = inspect.getdoc(function)
        assert f"def {function.__name__}(" in inspect.getsource(function) and len(doc.split()) > 3, function
        for name in inspect.signature(function).parameters.keys() - {"self"}:
            assert re.search(rf"^(\*\*)?{name} : ", doc, re.MULTILINE), (function, name)


def test_a_class_without_a_constructor_shows_none():
    assert "__new__" not in pydoc.render_doc(ph.Hom, renderer=pydoc.plaintext)
    assert list(inspect.signature(ph.Poset).parameters) == ["elements", "relations"]
    for cls in (ph.Hom, ph.Derived, ph.Element):
        with pytest.raises(ph.WrongTypeError, match="no constructor"):
            cls(ph.Poset.point())


def test_every_class_has_an_example():
    assert [cls for cls in CLASSES if not issubclass(cls, Exception) and ">>> " not in cls.__doc__] == []


def test_the_examples_are_right():
    runner, parser = doctest.DocTestRunner(), doctest.DocTestParser()
    for own in [*CLASSES, *public_functions()]:
        runner.run(parser.get_doctest(inspect.getdoc(own), {"ph": ph}, own.__qualname__, None, None))
    assert runner.failures == 0 and runner.tries > 200


# Each line that ends in a comment is a mistake.
MISTAKES = """\
import posheaf as ph

k = ph.Derived.constant(ph.SimplicialComplex.sphere(1), ph.QQ)
[f] = ph.hom(k, k[1])
composite: ph.Morphism = f[1] @ (f + 2 * f)
chain_map: ph.ChainMap = f.chain_map() - f.chain_map()
bar = ph.GradedComplex.from_vertices(ph.SimplicialComplex.sphere(1), [1, 2, 3], ph.QQ).barcode().bars()[0]
degree: int = bar["degree"]
f @ k  # a morphism after an object
f + k  # the sum of a morphism and an object
ph.hom(k, f)  # Hom to a morphism
bar["born"]  # a bar has no such key
ph.Shift(1)(k).cone()  # the image of an object is an object
k.poset().open_where(lambda x: x.stalks())  # an element has no stalks
"""


def programs(root):
    for page in [root / "README.md", *sorted((root / "docs").glob("*.md"))]:
        if blocks := re.findall(r"```python\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL):
            yield f"page_{page.stem}", "\n".join(blocks)
    for path in sorted((PYTHON / "notebooks").glob("*.ipynb")):
        cells = [cell for cell in json.loads(path.read_text(encoding="utf-8"))["cells"] if cell["cell_type"] == "code"]
        yield path.stem.replace("-", "_"), "\n".join("".join(cell["source"]) for cell in cells)


def test_mypy_takes_the_manual_and_the_notebooks_and_finds_mistakes(root, tmp_path):
    for name, source in [*programs(root), ("mistakes", MISTAKES)]:
        (tmp_path / f"{name}.py").write_text(source, encoding="utf-8")
    # GUDHI has no types of its own.
    (tmp_path / "mypy.ini").write_text("[mypy]\n[mypy-gudhi.*]\nignore_missing_imports = True\nfollow_imports = skip\n")
    checked = subprocess.run(
        [sys.executable, "-m", "mypy", "--strict", "."], cwd=tmp_path, capture_output=True, text=True
    )
    found = set(re.findall(r"^(\S+):(\d+): error", checked.stdout, re.MULTILINE))
    expected = {("mistakes.py", str(number)) for number, line in enumerate(MISTAKES.splitlines(), 1) if "#" in line}
    assert found == expected, checked.stdout + checked.stderr
