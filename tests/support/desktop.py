"""Runs a script inside the real QGIS window, under Xvfb, with the plugin in a scratch profile."""

import json
import os
import signal
import subprocess
import time
import warnings
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SCREEN = (1366, 768)
READY = "ready"  # the file that tells that the window is up
START_SECONDS, _STARTS = 90, 3
# The news feed's key differs by version. Its task makes QGIS 3.40 crash on exit, with or without
# the plugin, if that task's thread has been retired and used again.
_SETTINGS = """\
[PythonPlugins]
{plugin}
processing=true
MetaSearch=false
db_manager=false
grassprovider=false
sagaprovider=false
otbprovider=false

[locale]
overrideFlag=true
userLocale={locale}
globalLocale={locale}

[UI]
UITheme={theme}

[fonts]
downloadMissingFonts=false

[qgis]
checkVersion=false
askToSaveProjectChanges=false

[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
httpsfeedqgisorg\\disabled=true

[app]
askToSaveMemoryLayers=false
news-feed\\items\\httpsfeedqgisorg\\disabled=true
"""
_STARTER = """\
import sys
sys.path[:0] = [{tests!r}, {tools!r}]
from support.driver import start
start({script!r}, {function!r}, {folder!r}, {seconds!r})
"""


class DesktopFailed(Exception):
    pass


def run_in_desktop(
    script, function, folder, *, theme="default", locale="en_US", plugin=ROOT, seconds=240
):
    """Calls `function(driver)` of the file `script`, and returns what that returns.

    Pictures, the profile and QGIS's output are left in `folder`. `plugin` is the plugin's folder,
    or False for a profile that starts without it.
    """
    folder = Path(folder)
    profile = folder / "profiles" / "default"
    (profile / "QGIS").mkdir(parents=True, exist_ok=True)
    enabled = "hypercube_ems=true" if plugin else ""
    settings = _SETTINGS.format(theme=theme, locale=locale, plugin=enabled)
    (profile / "QGIS" / "QGIS3.ini").write_text(settings)
    link = profile / "python" / "plugins" / "hypercube_ems"
    if plugin and not link.exists():
        link.parent.mkdir(parents=True)
        link.symlink_to(plugin)
    starter, outcome, log = folder / "start.py", folder / "outcome.json", folder / "qgis.log"
    places = {"tests": ROOT / "tests", "tools": ROOT / "tools", "script": script, "folder": folder}
    texts = {name: str(place) for name, place in places.items()}
    starter.write_text(_STARTER.format(function=function, seconds=seconds, **texts))
    for left_over in (outcome, folder / READY, log):
        left_over.unlink(missing_ok=True)

    for _ in range(_STARTS):
        status = _run_with_watchdog(folder, starter, log, seconds)
        # Only a start is tried again: once the script has begun, a failure is the script's.
        if (folder / READY).exists():
            break
        warnings.warn(f"QGIS did not start ({status}):\n{_end_of(log)}", stacklevel=2)
    found = json.loads(outcome.read_text()) if outcome.exists() else {"error": "No outcome."}
    if found["error"] or status != 0:
        raise DesktopFailed(f"{found['error']}\nQGIS: {status}\n{_end_of(log)}")
    return found["value"]


def _end_of(log):
    return log.read_text(errors="replace").split("Extension modules")[0][-6000:]


def _run_with_watchdog(folder, starter, log, seconds):
    command = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", folder, "--code", starter]
    inherited = {k: v for k, v in os.environ.items() if k != "QGIS_CUSTOM_CONFIG_PATH"}
    # QGIS finds its Python through PATH, where another may come first.
    path = f"/usr/bin:{os.environ['PATH']}"
    environment = {**inherited, "QT_QPA_PLATFORM": "xcb", "PATH": path, "PYTHONPATH": ""}
    # Without -noreset, Xvfb restarts when its only client leaves, and drops one that just came.
    server = "-screen 0 {}x{}x24 -dpi 96 -noreset".format(*SCREEN)
    with log.open("w") as output:
        process = subprocess.Popen(
            ["xvfb-run", "--auto-servernum", "--server-args", server, *command],
            stdout=output,
            stderr=output,
            env=environment,
            start_new_session=True,
        )
    try:
        deadline = time.monotonic() + START_SECONDS
        while process.poll() is None and not (folder / READY).exists():
            if time.monotonic() > deadline:
                return f"not ready after {START_SECONDS} s"
            time.sleep(0.1)
        return process.wait(seconds)
    except subprocess.TimeoutExpired:
        return f"stopped after {seconds} s"
    finally:
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGTERM)
            process.wait()
