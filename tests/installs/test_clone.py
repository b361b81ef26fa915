"""The repository's root is the plugin folder, whatever the clone is called."""

import subprocess

from support.installs import Profile, check_main_job_on_one_street, repository_url


def test_a_clone_in_the_plugins_folder_runs_the_main_job(qgis_app, tmp_path):
    profile = Profile(tmp_path, "hypercube-ems-main")
    clone = ["git", "clone", "--quiet", "--depth=1", repository_url(), profile.plugin_name]
    subprocess.run(clone, cwd=profile.plugins, check=True)
    check_main_job_on_one_street(profile)
