"""python -m eosforge.derive FILE: derive the models in a file and write their kernels."""

import argparse
import sys
from pathlib import Path

from ..thermo._core.errors import InputError
from ._files import models_in, write_all
from ._language.symbols import FormulaError


def main() -> None:
    parser = argparse.ArgumentParser(
        "python -m eosforge.derive", description="Write the kernels of the models in FILE."
    )
    parser.add_argument("files", metavar="FILE", nargs="+", type=Path, help="a Python file; it is code, and is run")
    parser.add_argument("-o", "--output", type=Path, default=Path("generated"), help="folder (default: generated)")
    arguments = parser.parse_args()
    try:
        models = [model for path in arguments.files for model in models_in(path)]
        if not models:
            raise FormulaError(f"no EOS object in {', '.join(map(str, arguments.files))}")
        for line in write_all(models, arguments.output):
            print(line)
    except (InputError, OSError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
