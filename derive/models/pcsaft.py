"""PC-SAFT without association: Gross and Sadowski, Ind. Eng. Chem. Res. 40 (2001) 1244."""

from sympy import Expr, exp, log, pi, sqrt

from eosforge.derive import EOS, R, T, V, component, i, j, n, named, pair, sum_over

m = component("m", positive=True)
sigma = component("sigma", unit="m", positive=True)
epsilon_k = component("epsilon_k", unit="K", positive=True)
kij = pair("kij", default=0, diagonal=0)

AVOGADRO = 6.02214076e23
# Table 1: the universal constants a_0i, a_1i, a_2i and b_0i, b_1i, b_2i.
A = (
    (0.9105631445, 0.6361281449, 2.6861347891, -26.547362491, 97.759208784, -159.59154087, 91.297774084),
    (-0.3084016918, 0.1860531159, -2.5030047259, 21.419793629, -65.255885330, 83.318680481, -33.746922930),
    (-0.0906148351, 0.4527842806, 0.5962700728, -1.7241829131, -4.1302112531, 13.776631870, -8.6728470368),
)
B = (
    (0.7240946941, 2.2382791861, -4.0025849485, -21.003576815, 26.855641363, 206.55133841, -355.60235612),
    (-0.5755498075, 0.6995095521, 3.8925673390, -17.215471648, 192.67226447, -161.82646165, -165.20769346),
    (0.0976883116, -0.2557574982, -9.1558561530, 20.642075974, -38.804430052, 93.626774077, -29.666905585),
)

moles = sum_over(n[i], i)
segments = sum_over(n[i] * m[i], i)
mean_m = named("mbar", segments / moles)
d = named("d", sigma[i] * (1 - 0.12 * exp(-3 * epsilon_k[i] / T)))
z0, z1, z2, eta = (named(f"zeta_{p}", pi / 6 * AVOGADRO * sum_over(n[i] * m[i] * d**p, i) / V) for p in range(4))

hard_sphere = 3 * z1 * z2 / (1 - eta) + z2**3 / (eta * (1 - eta) ** 2) + (z2**3 / eta**2 - z0) * log(1 - eta)
contact = 1 / (1 - eta) + d / 2 * 3 * z2 / (1 - eta) ** 2 + (d / 2) ** 2 * 2 * z2**2 / (1 - eta) ** 3
hard_chain = segments * named("a_hs", hard_sphere / z0) - sum_over(n[i] * (m[i] - 1) * log(named("g", contact)), i)


def integral(table: tuple[tuple[float, ...], ...]) -> Expr:
    first, second = (mean_m - 1) / mean_m, (mean_m - 1) * (mean_m - 2) / mean_m**2
    return sum((a + first * b + second * c) * eta**power for power, (a, b, c) in enumerate(zip(*table, strict=True)))


def moment(power: int) -> Expr:
    energy = sqrt(epsilon_k[i] * epsilon_k[j]) * (1 - kij[i, j]) / T
    return sum_over(n[i] * n[j] * m[i] * m[j] * energy**power * ((sigma[i] + sigma[j]) / 2) ** 3, i, j)


chains = (20 * eta - 27 * eta**2 + 12 * eta**3 - 2 * eta**4) / ((1 - eta) * (2 - eta)) ** 2
C1 = named("C_1", 1 / (1 + mean_m * (8 * eta - 2 * eta**2) / (1 - eta) ** 4 + (1 - mean_m) * chains))
I1, I2 = named("I_1", integral(A)), named("I_2", integral(B))
dispersion = -pi * AVOGADRO / V * (2 * I1 * moment(1) + mean_m * C1 * I2 * moment(2))

pcsaft = EOS(
    "PC-SAFT",
    helmholtz=R * T * (hard_chain + dispersion),
    min_volume=eta * V / (pi / sqrt(18)),  # close packing of spheres
    table="pcsaft",
    about="Perturbed-chain SAFT without association (Gross and Sadowski, 2001)",
)
