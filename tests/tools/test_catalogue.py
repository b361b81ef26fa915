"""The code's texts, and the catalogues that translate them."""

import ast
import re

import catalogue
import pytest
from catalogue import Entry

LANGUAGES = sorted(catalogue.CATALOGUES.glob("*.ts"))
each_language = pytest.mark.parametrize("path", LANGUAGES, ids=lambda path: path.stem)
MODEL_NAMES = {"FLEET"}  # a published covering model, as well as a parameter
# As released: scripts type them.
STORED_NAMES = {
    "Today": "Atual",
    "Peak": "Pico",
    "Night": "Madrugada",
    "Morning": "Manhã",
    "Afternoon": "Tarde",
    "Evening": "Noite",
    "Weekdays": "Dias úteis",
    "Weekend": "Fim de semana",
    "Unit {n}": "Viatura {n}",
    "Site {n}": "Local {n}",
    "District {n}": "Distrito {n}",
    "Cell {n}": "Célula {n}",
    "Cluster {n}": "Agrupamento {n}",
    "(no type)": "(sem tipo)",
    "{scenario} with shifts": "{scenario} com turnos",
}


@pytest.fixture(scope="module")
def trees():
    return catalogue.source_trees()


def tr_calls(trees, walk=ast.walk):
    for file, tree in trees.items():
        for call in filter(catalogue.is_tr_call, walk(tree)):
            yield f"{file}:{call.lineno}", call


def run_at_import(node):
    yield node
    is_function = isinstance(node, (ast.FunctionDef, ast.Lambda))
    for child in [node.args] if is_function else ast.iter_child_nodes(node):
        yield from run_at_import(child)


def test_every_text_is_in_portuguese(trees):
    entries = catalogue.read_catalogue(catalogue.CATALOGUES / "pt_BR.ts")
    missing = catalogue.untranslated(catalogue.source_texts(trees), entries)
    assert missing == [], "Run tools/translations: docs/translating.md says how."


def test_the_portuguese_has_no_word_that_the_glossary_bans():
    page = (catalogue.ROOT / "docs" / "translating.md").read_text("utf-8")
    rows = page.split("| Never |")[1].split("\n\n")[0].splitlines()[2:]
    banned = [word.strip() for row in rows for word in row.split("|")[3].split(",")]
    assert "átomo" in banned
    pattern = re.compile(rf"\b({'|'.join(banned)})s?\b", re.IGNORECASE)
    entries = catalogue.read_catalogue(catalogue.CATALOGUES / "pt_BR.ts")
    texts = [entry.text for source, entry in entries.items() if source not in STORED_NAMES]
    assert list(filter(pattern.search, texts)) == []


def test_the_names_that_studies_store_keep_their_portuguese():
    entries = catalogue.read_catalogue(catalogue.CATALOGUES / "pt_BR.ts")
    assert {name: entries[name].text for name in STORED_NAMES} == STORED_NAMES


@each_language
def test_a_translation_keeps_the_places_paragraphs_and_parameter_names(path):
    def shape(text):
        names = set(re.findall(r"\b[A-Z]+(?:_[A-Z0-9]+)+\b", text))
        return catalogue.places(text), text.count("\n"), names

    entries = catalogue.read_catalogue(path).items()
    assert [text for text, e in entries if e.is_finished and shape(e.text) != shape(text)] == []


@each_language
def test_the_compiled_file_says_what_the_catalogue_says(qgis_app, path):
    from hypercube_ems.plugin.translation import load_translator

    translate = load_translator(path.with_suffix(".qm"))
    entries = catalogue.read_catalogue(path).items()
    stale = [text for text, e in entries if translate(text) != (e.text if e.is_finished else text)]
    assert stale == [], "Run tools/translations."


def test_tr_is_given_only_literals(trees):
    texts = [(at, text) for at, call in tr_calls(trees) for text in catalogue.text_arguments(call)]
    assert [at for at, text in texts if not isinstance(text, ast.Constant)] == []


def test_tr_is_given_a_value_for_every_place(trees):
    def lacks_a_value(call):
        given = {keyword.arg for keyword in call.keywords}
        given |= {"count"} if call.func.id == "trn" else set()
        texts = (text.value for text in catalogue.text_arguments(call))
        return None not in given and any(not catalogue.places(text) <= given for text in texts)

    assert [at for at, call in tr_calls(trees) if lacks_a_value(call)] == []


def test_no_text_has_the_word_atom_or_a_parameters_name(trees):
    """A planner knows districts, and controls by their labels."""
    parameters = {
        node.args[0].value
        for file, tree in trees.items()
        if file.startswith("plugin/processing/")
        for node in ast.walk(tree)
        if isinstance(node, ast.Call) and node.args and isinstance(node.args[0], ast.Constant)
    }
    assert {"THRESHOLD", "SERVICE_MINUTES"} <= parameters

    def is_jargon(word):
        is_parameter = word.isupper() and ("_" in word or word in parameters - MODEL_NAMES)
        return is_parameter or word.lower() in ("atom", "atoms")

    words = {
        (files[0], word)
        for text, files in catalogue.source_texts(trees).items()
        for word in re.findall(r"\w+", re.sub(r"\{\w+\}", "", text))
    }
    assert sorted(found for found in words if is_jargon(found[1])) == []


def test_tr_is_never_called_at_import(trees):
    assert [at for at, _ in tr_calls(trees, run_at_import)] == []
    early = ast.parse('class A:\n x = tr("a")\n def f(y=tr("b")):\n  tr("c")')
    assert [at for at, _ in tr_calls({"": early}, run_at_import)] == [":2", ":3"]


def test_an_update_keeps_the_translators_work_and_drops_what_the_code_lost(tmp_path):
    texts = {"<b> & “{n}”\n": ["a.py"], "Draft": ["a.py"], "New": ["b.py"]}
    kept = {"<b> & “{n}”\n": Entry("«{n}» & <b>\n", True, "Why"), "Draft": Entry("Rascunho")}
    catalogue.write_catalogue(tmp_path / "xx.ts", texts, {**kept, "Gone": Entry("Foi", True)})
    entries = catalogue.read_catalogue(tmp_path / "xx.ts")
    assert entries == {**kept, "New": Entry()}
    assert catalogue.untranslated(texts, entries) == ["Draft", "New"]
    entries = catalogue.merged(entries, {"New": "Novo", "Draft": ""}, texts)
    assert catalogue.untranslated(texts, entries) == ["Draft"]


@pytest.mark.parametrize("batch", [{"{n} min": "{m} min"}, {"{n} min": "{n min"}, {"Typo": "x"}])
def test_an_unsound_batch_is_refused(batch):
    with pytest.raises(SystemExit, match="Nothing was changed"):
        catalogue.merged({}, batch, {"{n} min": ["a.py"]})


def test_the_quick_start_names_only_controls_that_exist():
    page = " ".join((catalogue.ROOT / "docs" / "inicio-rapido.md").read_text("utf-8").split())
    controls = {name for name in re.findall(r"\*\*(.+?)\*\*", page) if "›" not in name}
    entries = catalogue.read_catalogue(catalogue.CATALOGUES / "pt_BR.ts")
    assert "Abrir exemplo" in controls
    assert controls - {entry.text for entry in entries.values()} == set()
