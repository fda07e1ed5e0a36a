import csv
import io
import subprocess
import sys

import numpy as np
import pint
import pytest

from eosforge.thermo._core import InputError
from eosforge.thermo._core.atomic import atomic_write
from eosforge.thermo._files.units import KINDS, parse_quantity
from eosforge.thermo._files.writing import CSVWriter


@pytest.mark.parametrize(
    ("text", "kind", "value", "unit"),
    [
        ("-40 degF", "temperature", -40, "degF"),
        ("25ºC", "temperature", 25, "degC"),
        ("500 R", "temperature", 500, "degR"),
        ("9 °F", "temperature difference", 9, "delta_degF"),
        ("2 MPa", "pressure", 2, "MPa"),
        ("1e3psia", "pressure", 1000, "psi"),
        ("760 mm Hg", "pressure", 760, "mmHg"),
        ("2 kgf/cm²", "pressure", 2, "kgf/cm**2"),
        ("1 bar(g)", "pressure", 2.01325, "bar"),
        ("3 ksi", "pressure", 3, "ksi"),
        ("40 cm³·mol⁻¹", "molar volume", 40, "cm**3/mol"),
        ("2 lb/ft3", "mass density", 2, "lb/ft**3"),
        ("7 Btu/lbmol", "molar energy", 7, "Btu_it/lb*g/mol"),
        ("7 kJ/(kmol K)", "molar entropy", 7, "J/mol/K"),
    ],
)
def test_quantities_agree_with_pint(text, kind, value, unit):
    assert parse_quantity(text, kind) == pytest.approx(pint.Quantity(value, unit).m_as(KINDS[kind][0]), rel=1e-12)


@pytest.mark.parametrize("text", ["300", "1,5 bar", "bar", "2 K", "-20 psig", "1e999 Pa", "2 mPa", "1 Pa**9**9**9", ""])
def test_doubtful_quantities_are_refused(text):
    with pytest.raises(InputError):
        parse_quantity(text, "pressure")


def test_common_units_do_not_load_pint():
    script = "import sys; from eosforge.thermo._files.units import *; parse_quantity('1 psig', 'pressure');"
    subprocess.run([sys.executable, "-c", script + "assert not {'pint', 'numba'} & set(sys.modules)"], check=True)


def test_an_interrupted_write_leaves_the_old_file(tmp_path):
    path = tmp_path / "out.txt"
    with atomic_write(path) as file:
        file.write("old")
    with pytest.raises(KeyboardInterrupt), atomic_write(path) as file:
        file.write("new")
        raise KeyboardInterrupt
    assert (list(tmp_path.iterdir()), path.read_text()) == ([path], "old")
    for bad in (tmp_path / "absent" / "out.txt", tmp_path):
        with pytest.raises(InputError, match="cannot write"), atomic_write(bad):
            pass


def test_csv_keeps_numbers_exact_and_text_inert():
    out = io.StringIO()
    writer = CSVWriter(out)
    writer.write({"=name": ["@A1", 'a,"b"'], "T": np.array([-0.1 - 0.2, np.nan])})
    writer.write({"=name": [" -1+2"], "T": [-3]})
    expected = [["'=name", "T"], ["'@A1", "-0.30000000000000004"], ['a,"b"', ""], ["' -1+2", "-3"]]
    assert list(csv.reader(io.StringIO(out.getvalue()))) == expected
    with pytest.raises(InputError):
        writer.write({"T": [1]})
