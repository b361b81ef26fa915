# Sourced by the other tools. Sets ROOT, CACHE and PYTHON, and installs what is missing.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/hypercube-ems
# Only the system's own Python sees the QGIS bindings; another may come first on PATH.
PYTHON=/usr/bin/python3
export QT_QPA_PLATFORM=offscreen

need_packages() {
    local missing=() package sudo=()
    if ! command -v apt-get >/dev/null; then
        echo "This is not Debian or Ubuntu. Make sure that these are installed: $*" >&2
        return
    fi
    for package in "$@"; do
        dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    echo "Installing ${missing[*]}" >&2
    [ "$(id -u)" = 0 ] || sudo=(sudo)
    "${sudo[@]}" apt-get update -qq >&2
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

need_qgis() {
    need_packages qgis python3-qgis python3-gdal python3-scipy python3-shapely \
        python3-matplotlib fonts-dejavu-core
}

# Points PYTHON at an environment that adds the checking tools to the system's packages.
need_checkers() {
    local venv=$CACHE/venv wanted=$ROOT/tools/requirements.txt
    need_packages python3-venv
    if ! cmp -s "$wanted" "$venv/requirements.txt"; then
        /usr/bin/python3 -m venv --system-site-packages "$venv"
        "$venv/bin/python" -m pip install --quiet --requirement "$wanted" >&2
        cp "$wanted" "$venv/requirements.txt"
    fi
    PYTHON=$venv/bin/python
}

# Prints a Python 3.9, if there is one. A shim of pyenv may be on PATH and yet not run.
find_oldest_python() {
    local python
    for python in python3.9 "${PYENV_ROOT:-$HOME/.pyenv}"/versions/3.9*/bin/python; do
        if "$python" -c 'import ensurepip' 2>/dev/null; then
            echo "$python"
            return
        fi
    done
}

# Points PYTHON at an environment with the libraries of QGIS's older macOS package.
need_oldest_libraries() {
    local venv=$CACHE/oldest wanted=$ROOT/tools/requirements-oldest.txt
    if ! cmp -s "$wanted" "$venv/requirements.txt"; then
        "$1" -m venv --clear "$venv"
        "$venv/bin/python" -m pip install --quiet --disable-pip-version-check --no-compile \
            --prefer-binary --requirement "$wanted" >&2
        cp "$wanted" "$venv/requirements.txt"
    fi
    PYTHON=$venv/bin/python
}

# Makes the checkout importable as hypercube_ems, whatever its folder is called.
need_package_link() {
    LINKS=$CACHE/links/$(printf %s "$ROOT" | cksum | cut -d' ' -f1)
    mkdir -p "$LINKS"
    [ "$(readlink "$LINKS/hypercube_ems")" = "$ROOT" ] || ln -sfn "$ROOT" "$LINKS/hypercube_ems"
    export PYTHONPATH=$LINKS${PYTHONPATH:+:$PYTHONPATH}
}
