"""eosforge through its public API, with the jobs and answers of the classes in peers.py."""

import numpy as np

from .critical_judge import Point
from .peers import LOCUS_FRACTIONS, Call


def point_of(critical):
    return Point(float(critical.T), float(critical.P), float(critical.V))


def phases_of(flashes, k):
    """Fractions, compositions and volumes of the phases at point k of an array flash."""
    count = flashes.n_phases[k]
    return flashes.fractions[k, :count], flashes.x[k, :count], flashes.volumes[k, :count]


def _split(flash):
    return np.array([phase.fraction for phase in flash.phases]), np.array([phase.z for phase in flash.phases])


def _locus_at_fractions(branches):
    """T and P on the branch that joins the pure ends, interpolated to the compositions that the peer solves."""
    from scipy.interpolate import CubicSpline

    def first_fraction(branch):
        return np.reshape(branch.z, (len(branch.T), -1))[:, 0]

    branch = max(branches, key=lambda branch: np.ptp(first_fraction(branch)))
    x, order = np.unique(first_fraction(branch), return_index=True)
    return np.array([CubicSpline(x, np.asarray(values)[order])(LOCUS_FRACTIONS) for values in (branch.T, branch.P)])


class Ours:
    name = "eosforge"

    def __init__(self, fluid, eos="PR", threads=1):
        self.mix, self.z, self.threads = fluid.mixture(eos), fluid.z, threads

    def ln_phi(self, T, P):
        mix, z = self.mix, self.z
        return Call(lambda: mix.ln_phi(z, T=T, P=P))

    def ln_phi_array(self, T, P):
        return Call(lambda: self.mix.ln_phi(self.z, T=T, P=P, threads=self.threads))

    def critical_point(self):
        mix, z = self.mix, self.z
        return Call(lambda: mix.critical_point(z), lambda point: [point_of(point)])

    def critical_points(self):
        mix, z = self.mix, self.z
        # Stability may be worked out on first use, so reading it is part of the job.
        return Call(lambda: [(c, c.stable) for c in mix.critical_points(z)], lambda r: [point_of(c) for c, _ in r])

    def critical_locus(self):
        return Call(self.mix.critical_locus, _locus_at_fractions)

    def flash(self, T, P):
        mix, z = self.mix, self.z
        return Call(lambda: mix.flash(z, T=T, P=P), _split)

    def flash_array(self, T, P):
        def read(flashes):
            return [None if flashes.status[k] else phases_of(flashes, k)[:2] for k in range(len(T))]

        return Call(lambda: self.mix.flash(self.z, T=T, P=P, threads=self.threads), read)

    def bubble_pressure(self, T):
        mix, z = self.mix, self.z
        return Call(lambda: mix.bubble_point(z, T=T), lambda flash: flash.P)

    def envelope(self):
        mix, z = self.mix, self.z
        return Call(lambda: mix.envelope(z), lambda envelope: (np.asarray(envelope.T), np.asarray(envelope.P)))
