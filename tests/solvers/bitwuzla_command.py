"""Bitwuzla's own SMT-LIB parser on standard input. Its Python package has no command."""

import sys

import bitwuzla


def main() -> None:
    parser = bitwuzla.Parser(bitwuzla.TermManager(), bitwuzla.Options())
    try:
        parser.parse("<stdin>")
    except bitwuzla.BitwuzlaException as error:
        sys.exit(f"[error] {error}")


if __name__ == "__main__":
    main()
