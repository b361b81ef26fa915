import subprocess
import sys

from hypercube_ems.plugin.output.files import replacing, write_json

WRITER = """
import sys
from hypercube_ems.plugin.output.files import replacing
with replacing(sys.argv[1]) as draft:
    draft.write_text("half")
    print(draft, flush=True)
    sys.stdin.read()
"""


def test_a_draft_is_cleared_only_once_its_run_is_dead(qgis_app, tmp_path):
    users = {tmp_path / name for name in (".study-0123abcd.gpkg", ".hypercube-draft-notes")}
    for path in users:
        path.write_text("mine")
    output, pipes = tmp_path / "a.json", {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", WRITER, tmp_path / "b"], **pipes) as other:
        theirs = tmp_path / other.stdout.readline().decode().strip()
        with replacing(output) as ours:
            ours.write_text("whole")
            write_json(output, {})
            assert (ours.read_text(), theirs.read_text()) == ("whole", "half")
            assert not ours.parent.stat().st_mode & 0o077
        other.kill()
    assert theirs.exists()
    write_json(output, {})
    assert set(tmp_path.iterdir()) == {*users, output}
