"""Writes common.csv from `chemicals`: python -m eosforge.thermo._substances.write_common"""

import csv
from pathlib import Path

from . import database

_ALKANES = """hexane heptane octane nonane decane undecane dodecane tridecane tetradecane pentadecane hexadecane
heptadecane octadecane nonadecane eicosane""".split()

# A line a fluid: its name, then other spellings. A formula is listed only where one isomer is the common one.
_FLUIDS = """\
methane|C1|nC1|CH4|R50
ethane|C2|nC2|C2H6|R170
propane|C3|nC3|n-propane|C3H8|R290
n-butane|butane|nC4|n-C4H10|normal butane|R600
isobutane|iC4|iso-C4|i-butane|i-C4H10|iso-C4H10|2-methylpropane|R600a
n-pentane|pentane|nC5|n-C5H12|normal pentane|R601
isopentane|iC5|iso-C5|i-pentane|i-C5H12|iso-C5H12|2-methylbutane|R601a
neopentane|neoC5|neo-C5H12|2,2-dimethylpropane
2-methylpentane|isohexane|iC6
3-methylpentane
2,2-dimethylbutane|neohexane
2,3-dimethylbutane
2-methylhexane
2,2,4-trimethylpentane|isooctane
cyclopropane
cyclopentane
cyclohexane
methylcyclopentane
methylcyclohexane
ethylcyclopentane
ethylcyclohexane
ethylene|ethene|C2H4|C2=|R1150
propylene|propene|C3H6|C3=|R1270
1-butene|but-1-ene
isobutene|isobutylene|2-methylpropene|iC4=
cis-2-butene
trans-2-butene
1,3-butadiene|butadiene
1-pentene
1-hexene
1-octene
acetylene|ethyne|C2H2
benzene|C6H6
toluene|methylbenzene|C7H8|C6H5CH3
ethylbenzene
o-xylene|ortho-xylene
m-xylene|meta-xylene
p-xylene|para-xylene
styrene
cumene|isopropylbenzene
naphthalene
nitrogen|N2|R728
oxygen|O2
hydrogen|H2
helium|He|helium-4
neon|Ne
argon|Ar
krypton|Kr
xenon|Xe
carbon dioxide|CO2|R744
carbon monoxide|CO
hydrogen sulfide|H2S
sulfur dioxide|SO2
carbonyl sulfide|COS
carbon disulfide|CS2
water|H2O|steam|R718
ammonia|NH3|R717
nitrous oxide|N2O
nitric oxide|NO
nitrogen dioxide|NO2
chlorine|Cl2
fluorine|F2
hydrogen chloride|HCl
hydrogen fluoride|HF
hydrogen cyanide|HCN
sulfur hexafluoride|SF6
methanol|methyl alcohol|MeOH|CH3OH|CH4O
ethanol|ethyl alcohol|EtOH|C2H5OH|CH3CH2OH
1-propanol|n-propanol|propan-1-ol
2-propanol|isopropanol|i-propanol|propan-2-ol|isopropyl alcohol|IPA
1-butanol|n-butanol|butan-1-ol
ethylene glycol|MEG|monoethylene glycol
diethylene glycol|DEG
triethylene glycol|TEG
monoethanolamine|ethanolamine|MEA
methyldiethanolamine|MDEA
acetone|propanone|2-propanone|CH3COCH3
2-butanone|butanone|methyl ethyl ketone|MEK
dimethyl ether|DME|CH3OCH3
diethyl ether
methyl tert-butyl ether|MTBE
tetrahydrofuran|THF
acetic acid|CH3COOH
methyl acetate
ethyl acetate
acetonitrile|CH3CN
methanethiol|methyl mercaptan|CH3SH
chloromethane|methyl chloride|CH3Cl|R40
dichloromethane|methylene chloride|CH2Cl2
chloroform|trichloromethane|CHCl3
carbon tetrachloride|tetrachloromethane|CCl4
tetrafluoromethane|CF4|R14
trichlorofluoromethane|R11
dichlorodifluoromethane|R12
chlorodifluoromethane|R22
trifluoromethane|CHF3|R23
difluoromethane|CH2F2|R32
pentafluoroethane|R125
1,1,1,2-tetrafluoroethane|R134a
1,1,1-trifluoroethane|R143a
1,1-difluoroethane|R152a
2,3,3,3-tetrafluoropropene|R1234yf
"""


def rows() -> list[dict[str, object]]:
    fluids = [line.split("|") for line in _FLUIDS.splitlines()]
    fluids += [[f"n-{name}", name, f"C{n}", f"nC{n}", f"n-C{n}H{2 * n + 2}"] for n, name in enumerate(_ALKANES, 6)]
    return [_row(name, aliases) for name, *aliases in fluids]


def _row(name: str, aliases: list[str]) -> dict[str, object]:
    from chemicals import search_chemical

    entry = search_chemical(name)
    row: dict[str, object] = {"cas": entry.CASs, "name": name, "formula": entry.formula, "aliases": "|".join(aliases)}
    for constant, (value, source) in database.constants(entry.CASs).items():
        row |= {constant: value, f"{constant}_source": source}
    if correlation := database.ideal_gas_cp(entry.CASs):
        cp, low, high, source = correlation
        coefficients = " ".join(map(repr, cp.coefficients))
        row |= {"cp_form": cp.form, "cp_coefficients": coefficients, "cp_Tmin": low, "cp_Tmax": high}
        row["cp_source"] = source
    return row


def main() -> None:
    from chemicals import __version__

    table = rows()
    with Path(__file__).with_name("common.csv").open("w", encoding="utf-8", newline="") as file:
        file.write(
            f"# Written by write_common.py from chemicals {__version__} (Caleb Bell and contributors, MIT). SI.\n"
        )
        writer = csv.DictWriter(file, list(table[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(table)


if __name__ == "__main__":
    main()
