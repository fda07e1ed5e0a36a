"""Tables in the shapes that people give them. The numbers are made up."""

import io
import zipfile

import numpy as np
import openpyxl
import pytest
import xlwt

from eosforge import thermo
from eosforge.thermo import InputError
from eosforge.thermo._substances import identify

pytestmark = pytest.mark.filterwarnings("error::UserWarning")
NAN = np.nan


@pytest.fixture
def file(tmp_path):
    def write(content):
        path = tmp_path / "data"
        path.write_bytes(content if isinstance(content, bytes) else content.replace("|", "\n").encode())
        return path

    return write


def same(values, expected):
    return np.allclose(values, expected, rtol=1e-12, atol=0, equal_nan=True)


@pytest.mark.parametrize(
    "text",
    [
        "T (K),P,P unit,x1|250,850,kPa,0.1|250,30,bar,0.2",
        "Unit of P;T (K);P;x1|kPa;250;850;0,1|bar;250;30;0,2",
        "T,unit,Pressure,unit,x1|-23.15,°C,0.85,MPa,0.1|250,K,3000,kPa,0.2",
        "T (K),P,,x1|250,850,kPa,0.1|250,30,bar,0.2",
        "T (K),P,x1,units|250,850,0.1,kPa|250,30,0.2,bar",
    ],
)
def test_a_column_of_units(file, text):
    data = thermo.read_vle(file(text))
    assert same(data.T, 250) and same(data.P, [8.5e5, 3e6]) and same(data.x[:, 0], [0.1, 0.2])
    with pytest.raises(InputError, match="is not that which"):
        thermo.read_vle(file(text), units={"P": "kPa"})


def test_amounts_in_several_units(file):
    gas = thermo.read_composition(file("component,result,unit|methane,99,mol%|CO2,0.99,mol%|H2S,100,ppm"))
    assert same(gas.amounts, [0.99, 0.0099, 1e-4]) and gas.basis == "mole"
    with pytest.raises(InputError, match="another kind"):
        thermo.read_composition(file("component,result,unit|methane,99,mol%|CO2,1,wt%"))


ROWS = ("200,10,0.1,0.7", "200,20,0.3,0.8", "250,15,0.2,0.9")


@pytest.mark.parametrize(
    "text",
    [
        "component1,component2,T (K),P (bar),x1,y1|methane,ethane,{}|methane,ethane,{}|methane,propane,{}",
        "T (K),P (bar),x1,y1,System|{},methane + ethane|{},|{},methane(1)-propane(2)",
        "Stoff A,Stoff B,T (K),P (bar),x1,y1|C1,C2,{}|C1,C2,{}|C1,C3,{}",
        "# methane + ethane|T (K),P (bar),x1,y1|{}|{}|# methane + propane|{}",
        "T (K),P (bar),x1,y1|methane + ethane|{}|{}|methane + propane,,,|{}",
    ],
)
def test_several_systems_are_never_merged(file, text):
    path = file(text.format(*ROWS))
    with pytest.raises(InputError, match="several systems"):
        thermo.read_vle(path)
    with pytest.raises(InputError, match="no one system"):
        thermo.read_vle(path, components=["methane", "water"])
    with pytest.raises(InputError, match="several systems"):
        thermo.read_states(path, columns={"y1": None})
    assert [len(data) for data in thermo.read_vle_sets(path)] == [2, 1]
    data = thermo.read_vle(path, components=["ethane", "CH4"])
    assert data.components == ("ethane", "CH4") and same(data.x[:, 0], [0.9, 0.7]) and same(data.y[:, 1], [0.7, 0.8])


def test_one_system_in_either_order_beside_a_ternary(file):
    text = "comp1,comp2,comp3,T/K,P/bar,x1,x2|C1,C2,,200,10,0.1,|C2,C1,,200,20,0.6,|C1,C2,C3,200,5,0.1,0.2"
    binary, ternary = thermo.read_vle_sets(file(text))
    assert same(binary.x, [[0.1, 0.9], [0.4, 0.6]]) and same(ternary.x, [[0.1, 0.2, 0.7]])


def test_gaps_and_zeros_in_y(file):
    data = thermo.read_vle(file("T (K),P (bar),x1,y1|250,2,0,0|250,8,0.05,0.7|250,15,0.1,|250,30,0.2,-"))
    assert same(data.y[:, 0], [0, 0.7, NAN, NAN]) and np.isnan(data.y[2:]).all()
    with pytest.warns(UserWarning, match=r"y = 0.*rows \[3\]"):
        data = thermo.read_vle(file("T (K),P (bar),x1,y1|250,8,0.05,0.7|250,15,0.1,0|250,30,0.2,0.9"))
    assert same(data.y[:, 0], [0.7, NAN, 0.9])
    heavy = thermo.read_vle(file("T (K),P (bar),x1,y1,y2|250,8,0.1,1,0|250,15,0.2,0.9999,0.0001"))
    assert same(heavy.y[:, 1], [0, 1e-4])


@pytest.mark.parametrize(
    ("text", "T"),
    [
        ("T (K),P (bar),x1|250,1,0.1|,2,0.2|,3,0.3", [250] * 3),
        ("T (K),P (bar),x1|250,1,0.1|,2,0.2|260,3,0.3|,4,0.4", [250, 250, 260, 260]),
        ("Ethanol + water, T = 298.15 K|P (bar),x1|1,0.1|2,0.2", [298.15] * 2),
        ("Temperature: 25 °C;|u(T) = 0.1 K;|P (bar);x1|1;0,1|2;0,2", [298.15] * 2),
        ("Tc = 190 K, ambient temperature: 20 C|T/K = 250,5|P (bar);x1|1;0,1", [250.5]),
        ("P (bar),x1|T = 250 K|1,0.1|2,0.2|T = 260 K,|3,0.3", [250, 250, 260]),
        ("# T = 250 K|P (bar),x1|1,0.1|# T = 260 K|3,0.3", [250, 260]),
    ],
)
def test_a_temperature_given_once(file, text, T):
    assert same(thermo.read_vle(file(text)).T, T) and same(thermo.read_states(file(text)).T, T)


@pytest.mark.parametrize(
    "text",
    [
        "T (K),P (bar),x1|250,1,0.1|250,,0.2|250,3,0.3|250,,0.4",
        "T (K),P (bar),x1|350,1,0.1|,1,0.2|352,1,0.3|,1,0.4",
        "T = 250 K and T = 260 K|P (bar),x1|1,0.1",
        "Isotherms at 250 and 260 K|P (bar),x1|1,0.1",
        "T = 250 to 260 K|P (bar),x1|1,0.1",
        "u(T) = 0.1 K|P (bar),x1|1,0.1",
    ],
)
def test_a_doubtful_condition_is_refused(file, text):
    with pytest.raises(InputError, match="empty|no temperature"):
        thermo.read_vle(file(text))


def test_loose_wording_and_unknown_columns_are_warned_of(file):
    with pytest.warns(UserWarning, match="T = 298.15 K is taken"):
        thermo.read_vle(file("Ethanol and water at 25 °C|P (bar),x1|1,0.1"))
    with pytest.warns(UserWarning, match="though the file says T = 250"):
        assert thermo.read_vle(file("T = 250 K|P (bar),x1|1,0.1"), T=300).T == 300
    with pytest.warns(UserWarning, match="not read.*quality"):
        thermo.read_vle(file("T (K),P (bar),x1,quality|250,1,0.1,bad"))


@pytest.mark.parametrize(
    "text",
    [
        "Component,MW (g/mol),Feed %|methane,16.043,70|ethane,30.07,30",
        "Component,Mollweight,Feed %|methane,16.043,70|ethane,30.07,30",
        "Component,Uncertainty (mol%),mol%|methane,0.1,70|ethane,0.05,30",
    ],
)
def test_what_stands_beside_the_amounts_is_not_taken_for_them(file, text, recwarn):
    assert same(thermo.read_composition(file(text), basis="mole").amounts, [0.7, 0.3])


def test_what_was_not_detected_is_zero(file):
    with pytest.warns(UserWarning, match="taken for zero: H2S, He, O2, H2"):
        gas = thermo.read_composition(file("name,mol%|C1,95|H2S,ND|He,<0.01|O2,|H2,trace|C2,5"))
    assert same(gas.amounts, [0.95, 0, 0, 0, 0, 0.05])


def workbook(value, style="General"):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in (["T (K)", "P (bar)", "x1", "y1"], [250, 1, 0.1, value]):
        book.active.append(row)
    book.active["D2"].number_format = style
    book.save(content)
    return content.getvalue()


def old_workbook(value, style):
    book, content = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("data")
    for place, (header, own) in enumerate(zip(["T (K)", "P (bar)", "x1", "y1"], [250, 1, 0.1, value], strict=True)):
        sheet.write(0, place, header)
        sheet.write(1, place, own, xlwt.easyxf(num_format_str=style if place == 3 else "General"))
    book.save(content)
    return content.getvalue()


@pytest.mark.parametrize("make", [workbook, old_workbook])
@pytest.mark.parametrize(
    ("style", "y"),
    [("0.00", 0.2), ("0%", 0.2), ('0.0"%"', 0.002), (r"0.0\%", 0.002), ('0%" mol"', 0.2), ("0.0_%", 0.2)],
)
def test_a_percentage_is_what_the_sheet_shows(file, make, style, y):
    data = thermo.read_vle(file(make(0.2, style)))
    assert same(data.y[0, 0], y) and same(data.P, 1e5)


def test_a_formula_without_its_value_is_refused(file):
    for read in (thermo.read_vle, thermo.read_states):
        with pytest.raises(InputError, match="row 2, column 4.*no saved value"):
            read(file(workbook("=2*C2")))
    assert thermo.read_vle(file(workbook("=2*C2")), columns={"y1": None}).y is None
    assert thermo.read_vle(file(workbook(None, "0.00"))).y is None


def zipped(name):
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        archive.writestr(name, "")
    return content.getvalue()


KINDS = {
    "PDF": b"%PDF-1.7\n",
    "picture": b"\x89PNG\r\n",
    "gzip": b"\x1f\x8b\x08",
    "Word": zipped("word/document.xml"),
    "OpenDocument": zipped("content.xml"),
    "zip archive": zipped("data.csv"),
    "HTML": "<html><table></table></html>",
    "XML file other than ThermoML": '<?xml version="1.0"?><other/>',
    "JSON": '{"T": [1, 2]}',
    "read_eclipse": "CNAMES|C1 /",
}


def test_the_totals_of_a_matrix_of_pairs_are_no_component(file):
    rows = ",N2,CO2,C1,Sum|N2,0,0.01,0.03,0.04|CO2,0.01,0,0.1,0.11|C1,0.03,0.1,0,0.13|Total,0.04,0.11,0.13,0.28"
    pairs = {frozenset(pair): value for pair, value in thermo.read_pairs(file(rows)).items()}
    assert pairs == {frozenset({"N2", "CO2"}): 0.01, frozenset({"N2", "C1"}): 0.03, frozenset({"CO2", "C1"}): 0.1}


def test_a_name_in_another_code_page_is_refused_in_json(file):
    text = '[{"identifier": {"name": "метан"}, "m": 1.0, "sigma": 3.7, "epsilon_k": 150.0}]'.encode("cp1251")
    with pytest.raises(InputError, match="another code page"):
        thermo.read_components(file(text))
    assert thermo.read_components(file(text), encoding="cp1251")[0].name == "метан"


def test_every_path_may_start_at_the_home_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    thermo.write_eclipse("~/fluid.e300", thermo.Mixture(["methane", "propane"], "PR"), [0.6, 0.4])
    assert (tmp_path / "fluid.e300").is_file()
    assert thermo.read_eclipse("~/fluid.e300").z.tolist() == pytest.approx([0.6, 0.4])


@pytest.mark.parametrize("kind", KINDS)
def test_another_kind_of_file_is_named(file, kind):
    for read in (thermo.read_vle, thermo.read_composition, thermo.read_components, thermo.read_pairs):
        with pytest.raises(InputError, match=kind):
            read(file(KINDS[kind]))


@pytest.mark.parametrize(
    ("text", "cas"),
    [
        *[("Methane (CH4)", "74-82-8"), ("Carbon Dioxide, CO2", "124-38-9"), ("N2 Nitrogen", "7727-37-9")],
        *[("n-Butane (C4)", "106-97-8"), ("22-dim-C3", "463-82-1"), ("c-hexane", "110-82-7"), ("m-c-C5", "96-37-7")],
        *[("3-m-C6", "589-34-4"), ("R-1234ze(E)", "29118-24-9"), ("HFC-227ea", "431-89-0"), ("R123", "306-83-2")],
    ],
)
def test_names_as_laboratories_write_them(text, cas):
    assert identify(text).cas == cas


@pytest.mark.parametrize("text", ["Methane (C2H6)", "Water (heavy)", "R124a", "R1243ze", "n-hexadecyne", "propana1"])
def test_another_chemical_is_neither_taken_nor_suggested(text):
    with pytest.raises(InputError, match="unknown substance") as error:
        identify(text)
    assert "Did you mean" not in str(error.value)
