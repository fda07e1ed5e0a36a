"""eosforge through its public API, with the jobs and answers of the classes in peers.py."""

import numpy as np

from .critical_judge import Point
from .peers import LOCUS_FRACTIONS, Call, alternating


def point_of(critical):
    return Point(float(critical.T), float(critical.P), float(critical.V))


def phases_of(flashes, k):
    """Fractions, compositions and volumes of the phases at point k of an array flash."""
    count = flashes.n_phases[k]
    return flashes.fractions[k, :count], flashes.x[k, :count], flashes.volumes[k, :count]


def read_phases(equilibrium):
    return [(phase.fraction, phase.z, phase.label) for phase in equilibrium.phases]


def _split(phases):
    fractions, x, _ = zip(*phases, strict=True)
    return np.array(fractions), np.array(x)


def _locus_at_fractions(branches):
    """T and P on the branch that joins the pure ends, interpolated to the compositions that the peer solves."""
    from scipy.interpolate import CubicSpline

    T, P, z = max(branches, key=lambda branch: np.ptp(branch[2][:, 0]))
    x, order = np.unique(z[:, 0], return_index=True)
    return np.array([CubicSpline(x, values[order])(LOCUS_FRACTIONS) for values in (T, P)])


def _tie_lines(regions):
    ((P, x, y),) = regions
    return P, x[:, 0], y[:, 0]


class Ours:
    name = "eosforge"

    def __init__(self, fluid, eos="PR", threads=1):
        self.fluid, self.mix, self.z, self.threads = fluid, fluid.mixture(eos), fluid.z, threads

    def ln_phi(self, T, P):
        mix, z = self.mix, self.z
        return Call(lambda: mix.ln_phi(z, T=T, P=P))

    def ln_phi_array(self, T, P):
        return Call(lambda: self.mix.ln_phi(self.z, T=T, P=P, threads=self.threads))

    def metering(self, T, P):
        mix, z, temperatures = self.mix, self.z, alternating(T)

        def run():
            state = mix.state(z, T=next(temperatures), P=P)
            return state.Z, state.speed_of_sound

        return Call(run)

    def critical_point(self):
        mix, z = self.mix, self.z

        def run():
            point = mix.critical_point(z)
            return point.T, point.P, point.V

        return Call(run, lambda r: [Point(*map(float, r))])

    def critical_points(self):
        mix, z = self.mix, self.z
        return Call(
            lambda: [(c.T, c.P, c.V, c.stable) for c in mix.critical_points(z)],
            lambda points: [Point(*map(float, r[:3])) for r in points],
        )

    def critical_locus(self):
        mix = self.mix
        return Call(lambda: [(branch.T, branch.P, branch.z) for branch in mix.critical_locus()], _locus_at_fractions)

    def flash(self, T, P):
        mix, z = self.mix, self.z
        return Call(lambda: read_phases(mix.flash(z, T=T, P=P)), _split)

    def flash_array(self, T, P):
        def run():
            flashes = self.mix.flash(self.z, T=T, P=P, threads=self.threads)
            return flashes.fractions, flashes.x, flashes.n_phases, flashes.vapor_fraction

        def read(found):
            return [(fractions[:n], x[:n]) if n else None for fractions, x, n, _ in zip(*found, strict=True)]

        return Call(run, read)

    def throttle(self, T_inlet, P_inlet, P):
        mix, z = self.fluid.mixture(self.mix.eos, heat_capacities=True), self.z
        H = mix.flash(z, T=T_inlet, P=P_inlet).H

        def run():
            outlet = mix.flash(z, P=P, H=H)
            return outlet.T, read_phases(outlet)

        return Call(run, lambda r: (r[0], _split(r[1])))

    def bubble_pressure(self, T):
        mix, z = self.mix, self.z

        def run():
            point = mix.bubble_point(z, T=T)
            return point.P, read_phases(point)

        return Call(run, lambda r: r[0])

    def envelope(self):
        mix, z = self.mix, self.z

        def run():
            envelope = mix.envelope(z)
            return envelope.T, envelope.P

        return Call(run, tuple)

    def pxy_diagram(self, T):
        mix = self.mix
        return Call(lambda: [(region.P, region.x, region.y) for region in mix.pxy_diagram(T).regions], _tie_lines)
