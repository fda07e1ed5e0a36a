import pickle
import tracemalloc

import numpy as np
import openpyxl
import pytest

from eosforge.thermo._core import InputError
from eosforge.thermo._files import read_components, read_composition, read_states, read_vle, table
from eosforge.thermo._files.states import iterate_states

CLEAN = "T (°C),P (kPa),x1,x2,y1,y2\n25,1250.5,0.125,0.875,0.8,0.2\n-5.5,2400,0.35,0.65,0.9,0.1\n"
BODY = CLEAN.split("\n", 1)[1]
PSI = 6894.757293168361


@pytest.fixture
def file(tmp_path):
    def write(content):
        path = tmp_path / "data.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


def assert_clean(data):
    assert np.column_stack([data.T, data.P, data.x, data.y]) == pytest.approx(
        np.array([[298.15, 1250500, 0.125, 0.875, 0.8, 0.2], [267.65, 2.4e6, 0.35, 0.65, 0.9, 0.1]]), rel=1e-14
    )


FORMS = {
    **{name: CLEAN.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")},
    "semicolons": CLEAN.replace(",", ";").replace(".", ","),
    "declared delimiter": "sep=;\n" + CLEAN.replace(",", ";"),
    "tabs": CLEAN.replace(",", "\t").replace("\n", "\r\n"),
    "spaces": CLEAN.replace(",", "   "),
    "carriage returns": CLEAN.replace("\n", "\r"),
    "upper case": CLEAN.upper(),
    "lower case": CLEAN.lower(),
    "title": '"Run 3" of methane, ethane\nT, P and x data\nOperator,7\n\n' + CLEAN + "\nSource: our notebook\n",
    "comments": '# 5" cell\n' + CLEAN.replace("\n-5.5", '\n,,,,,\n\n# 1,2,"3\n-5.5').replace("0.2\n", "0.2,# good\n"),
    "commented header": "# " + CLEAN,
    "header twice": CLEAN.replace("\n-5.5", "\nT (°C),P (kPa),x1,x2,y1,y2\n-5.5"),
    "row of units": "T,P,x1,x2,y1,y2\n[°C],kPa,-,-,,\n" + BODY,
    "two-line header": '"T\n(degC)",P_kPa,x_1,x_2,y(1),y(2)\n' + BODY,
    "thousands": CLEAN.replace("1250.5", '"1,250.5"').replace("2400", '"2,400"').replace("-5.5", "−5.5"),
    "power of ten": CLEAN.replace("P (kPa)", "P/(10^3 Pa)"),
    "omitted last": "t/°C,Pressure [kPa],x1 mol%,y\n25,1250.5,12.5,80%\n-5.5,2400,35,0.9\n",
    "omitted first": "No.,T_C,P in kPa,x2,y2,note\n1,25,1250.5,0.875,0.2,a\n2,-5.5,2400,0.65,0.1,\n",
    "names": "T (℃),P/kPa,x methane,x_C2,y(ethane),yCH4\n25,1250.5,0.125,0.875,0.2,0.8\n-5.5,2400,0.35,0.65,0.1,0.9\n",
}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("form", FORMS)
def test_every_form_reads_as_the_clean_file(file, form):
    assert_clean(read_vle(file(FORMS[form])))


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
        sheet["D4"].number_format = "0.0%"
    book.save(path)
    return path


def test_workbooks(tmp_path):
    header = [None, "T (°C)", "P (kPa)", "x1 mol%", "y1"]
    rows = [["A title"], [], header, [None, 25, 1250.5, 0.125, 0.8], [None, "-5.5", 2400, 35, 0.9]]
    assert_clean(read_vle(workbook(tmp_path / "one.xlsx", notes=[["hello"]], run=rows)))
    path = workbook(tmp_path / "two.xlsx", a=rows[:4], b=rows)
    assert_clean(read_vle(path, sheet="b"))
    with pytest.raises(InputError, match="sheet="):
        read_vle(path)
    path.write_bytes(path.read_bytes()[:500])
    with pytest.raises(InputError, match="not a readable xlsx"):
        read_vle(path)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CLEAN.replace("P (kPa)", "P"), r"row 1, column 2 \('P'\): the unit is missing"),
        (CLEAN.replace("kPa", "kg"), "column 2 .* not a unit of pressure"),
        (CLEAN.replace("kPa", "mPa"), "ambiguous"),
        (CLEAN.replace("2400", "24OO"), "row 3, column 2 .* '24OO' is not a number"),
        (CLEAN.replace("2400", ""), "row 3, column 2 .* empty"),
        (CLEAN.replace("2400", "nan"), "row 3, column 2 .* not a number"),
        (CLEAN.replace("2400", "2_400"), "row 3, column 2 .* not a number"),
        (CLEAN.replace("2400", "1e999"), "row 3, column 2 .* too large"),
        (CLEAN.replace("-5.5", "#N/A"), "row 3, column 1 .* not a number"),
        (CLEAN.replace("-5.5", "-300"), "row 3, column 1 .* not above zero"),
        (CLEAN.replace("-5.5", "-5,5"), "row 3: .* beyond the header"),
        (CLEAN.replace("-5.5", '"-5.5'), "row 3 has a quotation mark"),
        (CLEAN.replace("\n-5.5", "\nT: 300 K\n-5.5"), "row 3: .* amid the data"),
        (CLEAN.replace("0.65", "0.56"), "row 3, column 4 .* sum to 0.91"),
        (CLEAN.replace("0.35", "35"), "row 3, column 3 .* mol%"),
        (CLEAN + "20 1000 0.1 0.9 0.5 0.5\n", "row 4, column"),
        (CLEAN.replace("x2", "x1"), "both hold x"),
        ("T/K\tP/kPa\tx1\n300\t1,250\t1\n", "row 2, column 2 .* ambiguous"),
        ("T/K;P/kPa;x1\n300,5;1.250;0,5\n", "row 2, column 2 .* ambiguous"),
        ("T/K;P/kPa;x1\n300,5;12.5;0,5\n", "row 2, column 2 .* decimal mark"),
        ("T/K,P/kPa,x1,x2\n300,1,0.5,0.495\n", "components=2 or components=3"),
        ("T/K,P/bar,x1\n300,1,0,5\n", "row 2: .* beyond the header"),
        ("P/kPa,x1\n1,0.5\n", "pass T="),
        ("T/K,P/kPa\n1,0.5\n", "no liquid composition"),
        ("T/K,P/kPa,x1\n", "no data"),
        ("", "no header"),
    ],
)
def test_errors_name_row_column_and_cause(file, text, message):
    with pytest.raises(InputError, match=f"data.csv: .*{message}"):
        read_vle(file(text))


def test_arguments_fill_in_what_the_file_lacks(file):
    path = file("Druck\tx1\tx1 err\n1,250\t0\t0\n")
    options = {"columns": {"Druck": "P", "x1 err": None}, "units": {"P": "barg"}, "atmosphere": "0.9 bar"}
    data = read_vle(path, T="-40 degF", decimal=",", components=["A", "B"], **options)
    assert (data.T[0], data.P[0], data.components) == (pytest.approx(233.15), pytest.approx(2.15e5), ("A", "B"))
    assert read_vle(path, T=300, decimal=".", **options).P[0] == pytest.approx(1250.9e5)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"T": 300}, "both as an argument"),
        ({"units": {"P": "bar"}}, "header says otherwise"),
        ({"units": {"Q": "bar"}}, "none of the columns"),
        ({"units": "bar"}, "dictionary"),
        ({"unit": {}}, "unknown option"),
        ({"columns": {"Q": None}}, "the headers are"),
        ({"sheet": "a"}, "text file"),
        ({"components": 4}, "no column for"),
    ],
)
def test_no_argument_is_ignored(file, options, message):
    with pytest.raises(InputError, match=message):
        read_vle(file(CLEAN), **options)


def test_an_unread_column_of_numbers_is_reported(file):
    with pytest.warns(UserWarning, match="y1_calc.*year"):
        assert read_vle(file("T/K,P/bar,x1,y1_calc,year\n300,1,0.5,0.7,1968\n")).y is None


def test_supporting_columns_and_order_of_components(file):
    header = "P_psia,x_N2,y_N2,phi_N2,phi_C1,vbar_N2_ft3_lbmol,vbar_C1 (cm³/mol),enthalpy N2 (kJ/mol),enthalpy C1 J/mol"
    data = read_vle(file(f"{header}\n100,0.1,0.7,0.9,0.8,1,40,5,8000\n"), T=120, components=["methane", "nitrogen"])
    found = np.concatenate([data.P, data.x[0], data.phi[0], data.partial_volumes[0], data.enthalpies[0]])
    assert found == pytest.approx([100 * PSI, 0.9, 0.1, 0.8, 0.9, 4e-5, 6.242796e-5, 8000, 5000])


def test_ternary_with_the_last_omitted_and_a_binary_edge(file):
    data = read_vle(file("P/bar,x1,x2\n1,0.4,0.6\n2,0.2,0.3\n3,0.1,0.1\n"), T=300)
    assert data.x[:, 2] == pytest.approx([0, 0.5, 0.8])


def test_states(file):
    states = read_states(file("T/°F,P_psig,water (%),C1 (%),Z,rho (mol/L)\n-40,0,25,75,0.9,2\n32,14.7,50,50,,n/a\n"))
    states = pickle.loads(pickle.dumps(states))
    assert states.components == ("water", "C1")
    found = np.column_stack([states.T, states.P, states.z, states.Z, states.V])
    expected = [[233.15, 101325, 0.25, 0.75, 0.9, 5e-4], [273.15, 101325 + 14.7 * PSI, 0.5, 0.5, np.nan, np.nan]]
    assert found == pytest.approx(np.array(expected), nan_ok=True)


def test_other_lists_of_states(file):
    critical = read_states(file("x1_mole_fraction,Tc_K,P_c (MPa),density (g/cm3)\n0.25,300,5,0.2\n"))
    found = [critical.T[0], critical.P[0], critical.z[0, 1], critical.mass_density[0]]
    assert found == pytest.approx([300, 5e6, 0.75, 200], rel=1e-14)
    assert read_states(file("P (bar)\n1,5\n2\n"), T=300).P.tolist() == [1.5e5, 2e5]
    assert read_states(file("T/K,P/Pa,B,A\n1,1,0.2,0.8\n"), components=["A", "B"]).z.tolist() == [[0.8, 0.2]]
    by_mass = read_states(file("T/K,P/Pa,w methane,w ethane\n1,1,0.5,0.5\n"))
    assert by_mass.z[0, 0] == pytest.approx(30.069 / (30.069 + 16.0425), rel=1e-5)


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("component,mol%\nmethane,90\nCO2,10\nTotal,100\n", {}),
        ("Gas analysis, well 7\n\nName;Mole fraction;wt%\nmethane;0,9;76,6\nCO2;0,1;23,4\n", {"basis": "mole"}),
        ("component,mol%\n,%\nmethane,balance\nCO2,10\n", {}),
        ("component,z\nmethane,0.9\nCO2,\n", {}),
        ("component,feed (kmol/h),product (kmol/h)\nmethane,18,1\nCO2,2,1\n", {"column": "feed"}),
        ("component,amount\nmethane,9\nCO2,1\n", {"basis": "mole"}),
        ("A title, with a comma\nmethane,CO2\n90,10\n", {"units": {"amount": "mol%"}}),
        ("sample,x methane,x_CO2\nA,0.9,0.1\n", {}),
    ],
)
def test_compositions(file, text, options):
    found = read_composition(file(text), **options)
    assert (found.names, found.basis) == (("methane", "CO2"), "mole")
    assert found.mole_fractions() == pytest.approx([0.9, 0.1])


def test_mass_basis(file):
    found = read_composition(file("methane (wt%),ethane (wt%)\n50,50\n"))
    assert (found.basis, found.amounts.tolist()) == ("mass", [0.5, 0.5])
    assert found.mole_fractions()[0] == pytest.approx(30.069 / (30.069 + 16.0425), rel=1e-5)
    assert found.mole_fractions([0.01, 0.03]) == pytest.approx([0.75, 0.25])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("component,%\nC1,90\nC2,10\n", "by mole or by mass"),
        ("component,mol%\nC1,0.9\nC2,0.1\n", "sum to 1, not 100"),
        ("component,mol%\nC1,90\nc1,10\n", "row 3, column 1 .* twice"),
        ("component,mol\nC1,9\nC2,1\ntotal,12\n", "row 4, column 2 .* not the sum"),
        ("component,mol\nC1,9\nC2,-1\n", "row 3, column 2 .* negative"),
        ("component,mol%,wt%\nC1,100,100\n", "column="),
        ("C1,C2\n1,2\n3,4\n", "second row"),
        ("component,mol%\nметан,100\n".encode("cp1251"), "encoding="),
    ],
)
def test_doubtful_compositions(file, content, message):
    with pytest.raises(InputError, match=message):
        read_composition(file(content))


def test_components(file):
    header = "Name,Tc (°C),Pc_bar,ω,M (g/mol),m,sigma (Å),epsilon/k (K),kappa1,c (cm3/mol),A0 (psia ft6/lbmol2),CAS"
    a, b = read_components(file(f"{header}\nA,-82.6,46,-0.2,16,1.5,3.7,150,0.1,-2,1,74-82-8\nethane,,,0.1\n"))
    given = dict(a.parameters)
    assert given.pop("c").m_as("m**3/mol") == pytest.approx(-2e-6)
    assert given.pop("A0").m_as("Pa*m**6/mol**2") == pytest.approx(PSI * 6.242796e-5**2)
    expected = {"Tc": 190.55, "Pc": 4.6e6, "omega": -0.2, "molar_mass": 0.016, "m": 1.5, "sigma": 3.7e-10}
    assert given == pytest.approx(expected | {"epsilon_k": 150, "kappa1": 0.1}, rel=1e-12, abs=0)
    assert (b.name, dict(b.parameters)) == ("ethane", {"omega": 0.1})
    for text, message in [("name,Tc\nA,1", "unit is missing"), ("name,M\nA,16", "unit"), ("name,Zc\nSum,1", "row 2")]:
        with pytest.raises(InputError, match=message):
            read_components(file(text))


def test_the_limit_is_enforced_before_any_row_is_read(file):
    with pytest.raises(InputError, match="limit of 2,000,000 rows"):
        read_states(file("T/K,P/Pa\nbad,1\n" + "1,1\n" * (table.MAX_ROWS + 1000)))


def test_streaming_keeps_every_row_in_constant_memory(file, monkeypatch):
    monkeypatch.setattr(table, "_CHUNK_CELLS", 2000)
    monkeypatch.setattr(table, "MAX_ROWS", 10)
    peaks = []
    for count in (10_000, 50_000):
        path = file("T/K,P/Pa\n" + "".join(f"300,{k + 1}\n" for k in range(count)))
        tracemalloc.start()
        assert sum(chunk.P.sum() for chunk in iterate_states(path)) == count * (count + 1) / 2
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 1.2 * peaks[0]
