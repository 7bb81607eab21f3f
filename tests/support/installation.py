"""A copy of memoryless installed from a wheel, outside the checkout, in a path with spaces."""

import hashlib
import subprocess
import sys
import sysconfig
import venv

from memoryless.storage.locations import PROJECT


class Installation:
    def __init__(self, folder):
        self.folder, self.prefix = folder, folder / "an environment"
        self.python = self.prefix / "bin/python"
        build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder]
        subprocess.run(build, cwd=PROJECT, check=True, capture_output=True)
        venv.create(self.prefix, symlinks=True)
        install = [sys.executable, "-m", "pip", "--python", self.python, "install", "--no-index"]
        subprocess.run(
            [*install, "--no-deps", *folder.glob("*.whl")], check=True, capture_output=True
        )
        [site] = self.prefix.glob("lib/python*/site-packages")
        # Borrow the dependencies, so that no network is needed. The editable install is not seen.
        (site / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
        self.package = site / "memoryless"

    def command(self, *arguments):
        return [str(part) for part in (self.prefix / "bin/memoryless", *arguments)]

    def run(self, *arguments, status=0, folder=None):
        return self._finish(self.command(*arguments), status, folder)

    def snakemake(self, out, *arguments, python=None, status=0):
        """Plain Snakemake, with the settings of the last `reproduce` into `out`."""
        snakefile, settings = self.package / "project/Snakefile", out / "results/config.json"
        command = [
            python or self.python,
            "-m",
            "snakemake",
            "-s",
            snakefile,
            "-d",
            out,
            "--configfile",
            settings,
        ]
        return self._finish([*command, "--cores", "2", *arguments], status)

    def checksums(self):
        files = (p for p in self.package.rglob("*") if p.is_file() and p.suffix != ".pyc")
        return {path: hashlib.sha256(path.read_bytes()).hexdigest() for path in files}

    def _finish(self, command, status, folder=None):
        done = subprocess.run(command, cwd=folder or self.folder, capture_output=True, text=True)
        assert done.returncode == status, done.stdout + done.stderr
        return done
