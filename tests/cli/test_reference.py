"""The committed reference and JSON Schema are what the program and the samples give now."""
import subprocess
import sys

sys.exit(subprocess.run([sys.executable, "docs/generate", "--check"]).returncode)
