# Kernels of 'GERG-2008', written by eosforge.derive. Do not edit: change the formula and generate again.
# Source hash: 23843696f9c9710b2585f9cb2f9b21fb
# Fingerprint: c2f2e3cc1c5f3386fe582a202bce3993
#
# s0 = Sum(n[i], (i, 1, N))
# s1 = 1/s0
# s2 = n[i]**2
# s3 = n[i]*n[j]
# s4 = s3*(1 - KroneckerDelta(i, j))*(n[i] + n[j])
# s5 = (Sum(s2*Tc[i], (i, 1, N)) + Sum(s4*sqrt(Tc[i])*sqrt(Tc[j])*beta_T[i, j]*gamma_T[i, j]/(beta_T[i, j]**2*n[i] +
#     n[j]), (i, 1, N), (j, 1, N)))/(T*s0**2)
# s6 = 1/V
# s7 = Sum(s2/rho_c[i], (i, 1, N)) + Sum(s4*(rho_c[j]**(-1/3) + rho_c[i]**(-1/3))**3*beta_v[i, j]*gamma_v[i,
#     j]/(8*(beta_v[i, j]**2*n[i] + n[j])), (i, 1, N), (j, 1, N))
# s8 = -s1*s6*s7
# s9 = s1*s6*s7
# s10 = log(s9)
# A_res = R*T*(s1*Sum(s5**departure_t[s]*exp(s10*departure_d[s] - (-s8 - departure_epsilon[s])**2*departure_eta[s] -
#     (-s8 - departure_gamma[s])*departure_beta[s])*departure_n[s]*Sum(departure_term[f, s]*Sum(s3*F[i, j, f], (i, 1,
#     N), (j, 1, N)), (f, 1, N_f)), (s, 1, N_s)) + Sum(s5**t[r]*exp(s10*d[r] - Piecewise((0, Eq(c[r], 0)), (s9**c[r],
#     True)))*Sum(coefficient[i, r]*n[i], (i, 1, N)), (r, 1, N_r)))
#
# F = A_res/RT. c holds the parameters and what follows from them; w is work space.
# mypy: ignore-errors

from math import exp, log, sqrt

INTERFACE = 2
NAME = 'GERG-2008'
ABOUT = 'The wide-range equation for natural gases (Kunz and Wagner, 2012)'
TABLE = 'gerg2008'
PARAMETERS = (
    {'name': 'R', 'rank': 0, 'unit': 'J/(mol*K)', 'default': 8.314472, 'positive': True, 'symmetric': False, 'diagonal': None},
    {'name': 'F', 'rank': 2, 'unit': '', 'default': 0.0, 'positive': False, 'symmetric': False, 'diagonal': None, 'table': ('', '', 'f')},
    {'name': 'Tc', 'rank': 1, 'unit': 'K', 'default': None, 'positive': True, 'symmetric': False, 'diagonal': None},
    {'name': 'beta_T', 'rank': 2, 'unit': '', 'default': 1.0, 'positive': True, 'symmetric': False, 'diagonal': 1.0, 'reciprocal': True},
    {'name': 'beta_v', 'rank': 2, 'unit': '', 'default': 1.0, 'positive': True, 'symmetric': False, 'diagonal': 1.0, 'reciprocal': True},
    {'name': 'c', 'rank': 0, 'unit': '', 'default': None, 'positive': False, 'symmetric': False, 'diagonal': None, 'table': ('r',), 'values': (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 2.0, 2.0, 2.0, 2.0, 2.0, 3.0, 3.0, 3.0, 6.0, 6.0, 6.0, 6.0, 0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 2.0, 2.0, 3.0, 3.0, 3.0, 3.0, 3.0, 5.0, 5.0, 5.0, 6.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 2.0, 2.0, 3.0, 3.0, 0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 2.0, 2.0, 3.0, 3.0, 5.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 2.0, 2.0, 3.0, 5.0, 5.0, 0.0, 0.0, 1.0, 1.0, 1.0, 1.0, 1.0, 2.0, 3.0)},
    {'name': 'coefficient', 'rank': 1, 'unit': '', 'default': None, 'positive': False, 'symmetric': False, 'diagonal': None, 'table': ('', 'r')},
    {'name': 'd', 'rank': 0, 'unit': '', 'default': None, 'positive': False, 'symmetric': False, 'diagonal': None, 'table': ('r',), 'values': (1.0, 1.0, 2.0, 2.0, 4.0, 4.0, 1.0, 1.0, 1.0, 2.0, 3.0, 6.0, 2.0, 3.0, 3.0, 4.0, 4.0, 2.0, 3.0, 4.0, 5.0, 6.0, 6.0, 7.0, 1.0, 1.0, 2.0, 3.0, 3.0, 3.0, 4.0, 5.0, 6.0, 6.0, 1.0, 4.0, 1.0, 1.0, 3.0, 3.0, 4.0, 5.0, 5.0, 5.0, 5.0, 1.0, 1.0, 2.0, 3.0, 7.0, 2.0, 5.0, 1.0, 4.0, 3.0, 4.0, 1.0, 1.0, 2.0, 4.0, 5.0, 5.0, 1.0, 1.0, 2.0, 5.0, 1.0, 1.0, 2.0, 2.0, 3.0, 4.0, 1.0, 5.0, 5.0, 1.0, 2.0, 4.0, 1.0, 1.0, 1.0, 4.0, 1.0, 3.0, 5.0, 5.0, 5.0, 2.0, 1.0)},
    {'name': 'departure_beta', 'rank': 0, 'unit': '', 'default': None, 'positive': False, 'symmetric': False, 'diagonal': None, 'table': ('s',), 'values': (0.0, 0.0, 1.0, 1.0, 2.5, 3.0, 3.0, 3.0, 3.0, 0.0, 0.0, 0.0, 1.0, 2.0, 3.0, 0.0, 0.0, 1.0, 1.0, 1.0, 1.25, 1.5, 2.0, 3.0, 3.0, 3.0, 3.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.75, 1.0, 2.0, 3.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.75, 1.0, 2.0, 3.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.25)},
    {'name': 'departure_d', 'rank': 0, 'unit': '', 'default': None, 'positive': False, 'symmetric': False, 'diagonal': None, 'table': ('s',), 'values': (1.0, 4.0, 1.0, 2.0, 2.0, 2.0, 2.0, 2.0, 3.0, 1.0, 2.0, 3.0, 1.0, 2.0, 3.0, 3.0, 4.0, 1.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 3.0, 3.0, 3.0, 3.0, 3.0, 4.0, 4.0, 4.0, 1.0, 1.0, 1.0, 2.0, 1.0, 1.0, 1.0, 2.0, 2.0, 3.0, 3.0, 4.0, 4.0, 4.0, 1.0, 3.0, 3.0, 4.0, 2.0, 3.0, 1.0, 1.0, 1.0, 2.0, 2.0, 2.0, 3.0, 1.0, 2.0, 2.0)},
    {'name': 'departure_epsilon', 'rank': 0, 'unit': '', 'default': None, 'positive': False, 'symmetric': False, 'diagonal': None, 'table': ('s',), 'values': (0.0, 0.0, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.0, 0.0, 0.0, 0.5, 0.5, 0.5, 0.0, 0.0, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.0, 0.0, 0.0, 0.0, 0.0, 0.5, 0.5, 0.5, 0.5, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.5, 0.5, 0.5, 0.5, 0.0, 0.0, 0.0, 0.5, 0.5, 0.5)},
    {'name': 'departure_eta', 'rank': 0, 'unit': '', 'default': None, 'positive': False, 'symmetric': False, 'diagonal': None, 'table': ('s',), 'values': (0.0, 0.0, 1.0, 1.0, 0.25, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.5, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 0.875, 0.75, 0.5, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.25, 0.25, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.25, 0.25, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 0.875)},
    {'name': 'departure_gamma', 'rank': 0, 'unit': '', 'default': None, 'positive': False, 'symmetric': False, 'diagonal': None, 'table': ('s',), 'values': (0.0, 0.0, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.0, 0.0, 0.0, 0.5, 0.5, 0.5, 0.0, 0.0, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.0, 0.0, 0.0, 0.0, 0.0, 0.5, 0.5, 0.5, 0.5, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.5, 0.5, 0.5, 0.5, 0.0, 0.0, 0.0, 0.5, 0.5, 0.5)},
    {'name': 'departure_n', 'rank': 0, 'unit': '', 'default': None, 'positive': False, 'symmetric': False, 'diagonal': None, 'table': ('s',), 'values': (-0.0098038985517335, 0.00042487270143005, -0.034800214576142, -0.13333813013896, -0.011993694974627, 0.069243379775168, -0.31022508148249, 0.24495491753226, 0.22369816716981, -0.10859387354942, 0.080228576727389, -0.0093303985115717, 0.040989274005848, -0.24338019772494, 0.23855347281124, -0.00080926050298746, -0.00075381925080059, -0.041618768891219, -0.23452173681569, 0.14003840584586, 0.063281744807738, -0.034660425848809, -0.23918747334251, 0.0019855255066891, 6.1777746171555, -6.9575358271105, 1.0630185306388, 0.013746429958576, -0.0074425012129552, -0.0045516600213685, -0.0054546603350237, 0.0023682016824471, 0.18007763721438, -0.44773942932486, 0.0193273748882, -0.30632197804624, 2.5574776844118, -7.9846357136353, 4.7859131465806, -0.73265392369587, 1.3805471345312, 0.28349603476365, -0.49087385940425, -0.10291888921447, 0.11836314681968, 5.5527385721943e-05, -0.25157134971934, -0.0062203841111983, 0.088850315184396, -0.035592212573239, 0.28661625028399, -0.10919833861247, -1.137403208227, 0.76580544237358, 0.0042638000926819, 0.17673538204534, -0.47376518126608, 0.48961193461001, -0.0057011062090535, -0.1996682004132, -0.69411103101723, 0.69226192739021)},
    {'name': 'departure_t', 'rank': 0, 'unit': '', 'default': None, 'positive': False, 'symmetric': False, 'diagonal': None, 'table': ('s',), 'values': (0.0, 1.85, 7.85, 5.4, 0.0, 0.75, 2.8, 4.45, 4.25, 2.6, 1.95, 0.0, 3.95, 7.95, 8.0, 0.65, 1.55, 3.1, 5.9, 7.05, 3.35, 1.2, 5.8, 2.7, 0.45, 0.55, 1.95, 1.85, 3.95, 0.0, 1.85, 3.85, 5.25, 3.85, 0.2, 6.5, 1.0, 1.55, 1.7, 0.25, 1.35, 0.0, 1.25, 0.0, 0.7, 5.4, 2.0, -1.0, 1.75, 1.4, 1.85, 1.4, 3.2, 2.5, 8.0, 3.75, 0.0, 0.05, 0.0, 3.65, 4.9, 4.45)},
    {'name': 'departure_term', 'rank': 0, 'unit': '', 'default': None, 'positive': False, 'symmetric': False, 'diagonal': None, 'table': ('f', 's'), 'values': ((1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0), (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0), (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0), (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0), (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0), (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0), (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0), (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0))},
    {'name': 'gamma_T', 'rank': 2, 'unit': '', 'default': 1.0, 'positive': False, 'symmetric': True, 'diagonal': 1.0},
    {'name': 'gamma_v', 'rank': 2, 'unit': '', 'default': 1.0, 'positive': False, 'symmetric': True, 'diagonal': 1.0},
    {'name': 'rho_c', 'rank': 1, 'unit': 'mol/m^3', 'default': None, 'positive': True, 'symmetric': False, 'diagonal': None},
    {'name': 't', 'rank': 0, 'unit': '', 'default': None, 'positive': False, 'symmetric': False, 'diagonal': None, 'table': ('r',), 'values': (0.125, 1.125, 0.375, 1.125, 0.625, 1.5, 0.625, 2.625, 2.75, 2.125, 2.0, 1.75, 4.5, 4.75, 5.0, 4.0, 4.5, 7.5, 14.0, 11.5, 26.0, 28.0, 30.0, 16.0, 0.0, 1.25, 1.625, 0.375, 0.375, 1.375, 1.125, 1.375, 0.125, 1.625, 3.75, 3.5, 7.5, 8.0, 6.0, 16.0, 11.0, 24.0, 26.0, 28.0, 24.0, 0.25, 1.5, 1.375, 0.25, 0.875, 0.625, 1.75, 3.625, 3.625, 14.5, 12.0, 0.5, 0.625, 0.625, 1.125, 0.0, 0.25, 4.0, 4.25, 5.0, 8.0, 8.0, 1.875, 0.125, 1.5, 1.0, 0.75, 1.5, 0.625, 2.625, 5.0, 4.0, 3.0, 4.0, 6.0, 0.75, 1.0, 0.75, 2.625, 0.125, 1.25, 2.0, 1.0, 4.5)},
)
LIMITS = ()
GATES = {'f': [[('F', 2), ('departure_term', 0)]], 'r': [[('coefficient', 1)]], 's': [[('departure_n', 0), ('departure_term', 1)]]}


class Helmholtz:
    CUBIC = False
    C_SIZE = {(): 4, ('', '', 'f'): 2, ('',): 6, ('', ''): 12, ('r',): 9, ('', 'r'): 1, ('s',): 10, ('f', 's'): 1}
    W_SIZE = {(): 9, ('r',): 29, ('',): 78, ('', ''): 8, ('', 'f'): 4, ('f',): 12, ('s',): 17, ('', 'r'): 5}
    OPERATIONS = {
        "prepare": "16 B + 5 D + 4 N + 24 N² + 1 A N²; 3 divisions, roots and functions",
        "temperature": "1; 1 divisions, roots and functions",
        "composition": "10 + 3 B + 4 D + 12 N + 2 A D + 2 A N + 2 B N + 15 N² + 2 A N²; 6 divisions, roots and functions",
        "pressure": "29 + 33 B + 25 D; 8 divisions, roots and functions",
        "gradient": "22 + 24 B + 24 D + 34 N + 2 A D + 3 A N + 6 B N + 37 N² + 2 A N²; 9 divisions, roots and functions",
        "hessian": "53 + 54 B + 42 D + 114 N + 9 A D + 9 A N + 43 B N + 214 N² + 4 A N² + 13 B N²; 9 divisions, roots and functions",
        "thermal": "29 + 28 B + 30 D + 37 N + 2 A D + 3 A N + 6 B N + 37 N² + 2 A N²; 9 divisions, roots and functions",
        "cubic_form": "167 + 122 B + 111 D + 43 N + 4 A D + 6 A N + 2 B N + 81 N² + 2 A N²; 9 divisions, roots and functions",
        "quartic_form": "307 + 242 B + 231 D + 54 N + 4 A D + 6 A N + 2 B N + 114 N² + 2 A N²; 9 divisions, roots and functions",
        "tensor": "361 + 17 A + 151 B + 108 D + 291 N + 16 A D + 20 A N + 20 B N + 252 N² + 6 A N²; 9 divisions, roots and functions",
    }

    def prepare(N, c, w, T, V, n, u, scalar, vector, matrix):
        """What depends on the parameters alone."""
        A = int(c[0])
        B = int(c[1])
        D = int(c[2])
        NN = N*N
        ANN = A*N*N
        c1 = 4
        c2 = 4 + 2*A*N*N
        c3 = 4 + 2*A*N*N + 6*N
        c4 = 4 + 2*A*N*N + 6*N + 12*N*N
        c6 = 4 + 2*A*N*N + 6*N + 12*N*N + 9*B + B*N
        for b in range(B):
            t0 = c[c4 + b]  # c
            c[c4 + 3*B + b] = t0*(t0 - 1.0)
            t1 = c[c4 + 2*B + b]  # t
            t2 = t1*t1
            c[c4 + 4*B + b] = t2
            c[c4 + 5*B + b] = 0.0 if t0 == 0.0 else 1.0
            c[c4 + 6*B + b] = t0*(2.0 + t0*(t0 - 3.0))
            c[c4 + 7*B + b] = t0*(t0*(11.0 + t0*(t0 - 6.0)) - 6.0)
            c[c4 + 8*B + b] = t1*t2
        for i in range(N):
            t3 = c[c2 + i]  # Tc
            c[c2 + 2*N + i] = sqrt(t3)
            t4 = c[c2 + N + i]  # rho_c
            t5 = 1.0/t4
            c[c2 + 3*N + i] = t5
            t6 = t4**0.6666666666666666
            c[c2 + 4*N + i] = t6
            c[c2 + 5*N + i] = t6*t5
        for i in range(N):
            for j in range(N):
                ji = j*N + i
                ij = i*N + j
                t7 = c[c3 + ji]  # beta_T
                t8 = c[c3 + 2*NN + ij]  # gamma_T
                t9 = 1.0 - (1.0 if i == j else 0.0)
                c[c3 + 4*NN + ij] = t7*t8*t9
                t10 = c[c3 + ij]  # beta_T
                c[c3 + 5*NN + ij] = t10*t10
                t11 = c[c3 + NN + ji]  # beta_v
                c[c3 + 6*NN + ij] = t11*t11
                c[c3 + 7*NN + ij] = t7*t7*t7*t8*t9
                c[c3 + 8*NN + ij] = t8*t9
        for d in range(D):
            t12 = c[c6 + 6*D + d]  # departure_t
            t13 = c[c6 + 5*D + d]  # departure_n
            c[c6 + 7*D + d] = t12*t13
            t14 = t12*t12
            c[c6 + 8*D + d] = t14*t13
            c[c6 + 9*D + d] = t12*t14*t13
        for i in range(N):
            for j in range(N):
                ji = j*N + i
                ij = i*N + j
                for a in range(A):
                    jia = ji*A + a
                    ija = ij*A + a
                    t15 = c[c1 + jia]  # F
                    t16 = c[c1 + ija]  # F
                    c[c1 + ANN + ija] = t15 + t16
        for i in range(N):
            t17 = c[c2 + 5*N + i]
            for j in range(N):
                ji = j*N + i
                ij = i*N + j
                t18 = c[c3 + NN + ji]  # beta_v
                t19 = c[c3 + 3*NN + ij]  # gamma_v
                t20 = 1.0 - (1.0 if i == j else 0.0)
                t21 = t17 + c[c2 + 5*N + j]
                t22 = t21*t21*t21
                c[c3 + 9*NN + ij] = t18*t19*t20*t22
                c[c3 + 10*NN + ij] = t19*t20*t22
                t23 = c[c3 + NN + ij]  # beta_v
                c[c3 + 11*NN + ij] = t23*t23*t23*t19*t20*t22

    def temperature(N, c, w, T, V, n, u, scalar, vector, matrix):
        """What depends on T alone."""
        w[0] = 1.0/T

    def composition(N, c, w, T, V, n, u, scalar, vector, matrix):
        """What does not depend on V."""
        A = int(c[0])
        B = int(c[1])
        D = int(c[2])
        NN = N*N
        c1 = 4
        c2 = 4 + 2*A*N*N
        c3 = 4 + 2*A*N*N + 6*N
        c4 = 4 + 2*A*N*N + 6*N + 12*N*N
        c5 = 4 + 2*A*N*N + 6*N + 12*N*N + 9*B
        c6 = 4 + 2*A*N*N + 6*N + 12*N*N + 9*B + B*N
        c7 = 4 + 2*A*N*N + 6*N + 12*N*N + 9*B + B*N + 10*D
        w1 = 9
        w2 = 9 + 29*B
        w3 = 9 + 29*B + 78*N
        w4 = 9 + 29*B + 78*N + 8*N*N
        w5 = 9 + 29*B + 78*N + 8*N*N + 4*A*N
        w6 = 9 + 29*B + 78*N + 8*N*N + 4*A*N + 12*A
        for b in range(B):
            t0 = 0.0
            for i in range(N):
                ib = i*B + b
                t1 = c[c5 + ib]  # coefficient
                t0 += max(n[i], 1e-30)*t1
            w[w1 + b] = t0
        t2 = 0.0
        t3 = 0.0
        t4 = 0.0
        for i in range(N):
            t5 = max(n[i], 1e-30)
            t2 += t5
            t6 = c[c2 + i]  # Tc
            t7 = t5*t5
            t3 += t6*t7
            w[w2 + i] = c[c2 + 2*N + i]*t5
            t4 += c[c2 + 3*N + i]*t7
        for i in range(N):
            t8 = max(n[i], 1e-30)
            for j in range(N):
                ji = j*N + i
                ij = i*N + j
                t9 = max(n[j], 1e-30)
                w[w3 + ij] = 1.0/(t8 + t9*c[c3 + 5*NN + ji])
                w[w3 + NN + ij] = 1.0/(t9 + t8*c[c3 + 6*NN + ji])
        for i in range(N):
            for a in range(A):
                ia = i*A + a
                t10 = 0.0
                for j in range(N):
                    ji = j*N + i
                    jia = ji*A + a
                    t11 = c[c1 + jia]  # F
                    t10 += max(n[j], 1e-30)*t11
                w[w4 + ia] = t10
        t12 = 1.0/t2
        t13 = t12*t12
        for i in range(N):
            t14 = max(n[i], 1e-30)
            t15 = 0.0
            t16 = 0.0
            for j in range(N):
                ji = j*N + i
                ij = i*N + j
                t17 = max(n[j], 1e-30)
                t18 = t14 + t17
                t15 += t18*w[w3 + ij]*c[c3 + 4*NN + ij]*w[w2 + j]
                t16 += t18*w[w3 + NN + ji]*c[c3 + 9*NN + ij]*t17
            w[w2 + N + i] = t15
            w[w2 + 2*N + i] = t16
        for a in range(A):
            t19 = 0.0
            for i in range(N):
                ia = i*A + a
                t19 += max(n[i], 1e-30)*w[w4 + ia]
            w[w5 + a] = t19
        t20 = 0.0
        t21 = 0.0
        for i in range(N):
            t22 = max(n[i], 1e-30)
            t20 += t22*w[w2 + N + i]*c[c2 + 2*N + i]
            t21 += t22*w[w2 + 2*N + i]
        for d in range(D):
            t23 = 0.0
            for a in range(A):
                ad = a*D + d
                t24 = c[c7 + ad]  # departure_term
                t23 += w[w5 + a]*t24
            w[w6 + d] = t23
        t25 = t3 + t20
        t26 = log(t13*t25*w[0])
        t27 = t4 + 0.125*t21
        for b in range(B):
            t28 = c[c4 + 2*B + b]  # t
            t29 = exp(t26*t28)
            w[w1 + B + b] = t29
            t30 = w[w1 + b]*t29
            w[w1 + 2*B + b] = t30
            w[w1 + 3*B + b] = t30
        for d in range(D):
            t31 = c[c6 + 6*D + d]  # departure_t
            t32 = exp(t26*t31)
            w[w6 + D + d] = t32
            t33 = c[c6 + 5*D + d]  # departure_n
            t34 = w[w6 + d]*t32
            w[w6 + 2*D + d] = t33*t34
            w[w6 + 3*D + d] = t34
        w[1] = t12*t27
        w[2] = t12*t27
        w[3] = t12
        w[4] = t25
        w[5] = t12
        w[6] = t13
        w[7] = t27
        w[8] = t2
        scalar[0] = 0.0  # V_min

    def pressure(N, c, w, T, V, n, u, scalar, vector, matrix):
        """The pressure and its slope."""
        A = int(c[0])
        B = int(c[1])
        D = int(c[2])
        c4 = 4 + 2*A*N*N + 6*N + 12*N*N
        c6 = 4 + 2*A*N*N + 6*N + 12*N*N + 9*B + B*N
        w1 = 9
        w6 = 9 + 29*B + 78*N + 8*N*N + 4*A*N + 12*A
        t0 = 1.0/V
        t1 = w[1]
        t2 = t1*t0
        t3 = log(t2)
        t4 = w[2]
        t5 = t4*t0
        t6 = log(t5)
        t7 = t0*t0
        t8 = -(t1*t7)
        t9 = 1.0/t2
        t10 = -(t4*t7)
        t11 = 1.0/t5
        t12 = t0*t7
        t13 = t1*t12*2.0
        t14 = t8*t8
        t15 = t9*t9
        t16 = t10*t10
        t17 = t11*t11
        t18 = t4*t12*2.0
        t19 = 0.0
        t20 = 0.0
        for b in range(B):
            t21 = c[c4 + b]  # c
            t22 = exp(t6*t21)
            w[w1 + 4*B + b] = t22
            t23 = c[c4 + B + b]  # d
            t24 = t21 == 0.0
            t25 = exp(t3*t23 - (0.0 if t24 else t22))
            w[w1 + 5*B + b] = t25
            t26 = w[w1 + 2*B + b]
            t27 = t9*t23
            t28 = t21*t22*t11
            t29 = t8*t27 - (0.0 if t24 else t10*t28)
            t19 += t25*t29*t26
            t20 += t25*(t29*t29 + (t13*t27 - t15*t23*t14 - (0.0 if t24 else c[c4 + 3*B + b]*t22*t17*t16 + t18*t28)))*t26
        t30 = 0.0
        t31 = 0.0
        for d in range(D):
            t32 = c[c6 + D + d]  # departure_d
            t33 = c[c6 + d]  # departure_beta
            t34 = c[c6 + 4*D + d]  # departure_gamma
            t35 = c[c6 + 3*D + d]  # departure_eta
            t36 = c[c6 + 2*D + d]  # departure_epsilon
            t37 = t2 - t36
            t38 = exp(t3*t32 - t33*(t2 - t34) - t37*t37*t35)
            w[w6 + 4*D + d] = t38
            t39 = w[w6 + 2*D + d]
            t40 = t9*t32 - t33 - t35*t37*2.0
            t30 += t40*t38*t39
            t31 += (-2.0*t35 - t15*t32 + t40*t40)*t38*t39
        t41 = w[3]
        scalar[0] = t19 + t8*t30*t41  # F_V
        scalar[1] = t20 + t41*(t13*t30 + t14*t31)  # F_VV

    def gradient(N, c, w, T, V, n, u, scalar, vector, matrix):
        """The fugacities. vector: F_n."""
        A = int(c[0])
        B = int(c[1])
        D = int(c[2])
        NN = N*N
        AN = A*N
        c1 = 4
        c2 = 4 + 2*A*N*N
        c3 = 4 + 2*A*N*N + 6*N
        c4 = 4 + 2*A*N*N + 6*N + 12*N*N
        c5 = 4 + 2*A*N*N + 6*N + 12*N*N + 9*B
        c6 = 4 + 2*A*N*N + 6*N + 12*N*N + 9*B + B*N
        c7 = 4 + 2*A*N*N + 6*N + 12*N*N + 9*B + B*N + 10*D
        w1 = 9
        w2 = 9 + 29*B
        w3 = 9 + 29*B + 78*N
        w4 = 9 + 29*B + 78*N + 8*N*N
        w5 = 9 + 29*B + 78*N + 8*N*N + 4*A*N
        w6 = 9 + 29*B + 78*N + 8*N*N + 4*A*N + 12*A
        t0 = 1.0/V
        t1 = w[1]
        t2 = t1*t0
        t3 = log(t2)
        t4 = w[2]
        t5 = t4*t0
        t6 = log(t5)
        t7 = t0*t0
        t8 = 1.0/t2
        t9 = -(t4*t7)
        t10 = 1.0/t5
        t11 = 1.0/w[4]
        t12 = w[5]
        t13 = t12*t0
        t14 = w[6]
        t15 = t14*w[7]
        t16 = 0.0
        t17 = 0.0
        t18 = 0.0
        t19 = 0.0
        for b in range(B):
            t20 = c[c4 + b]  # c
            t21 = exp(t6*t20)
            w[w1 + 4*B + b] = t21
            t22 = c[c4 + B + b]  # d
            t23 = t20 == 0.0
            t24 = exp(t3*t22 - (0.0 if t23 else t21))
            w[w1 + 5*B + b] = t24
            t25 = w[w1 + 2*B + b]*t24
            t16 += t25
            t17 += t8*t22*t25
            t26 = 0.0 if t23 else t20*t21*t10
            t18 += (0.0 if t23 else t9)*t26*t25
            t27 = c[c4 + 2*B + b]  # t
            t19 += t27*w[w1 + 3*B + b]*t24
            w[w1 + 6*B + b] = w[w1 + B + b]*t24
            w[w1 + 7*B + b] = t26*t25
        t28 = 0.0
        t29 = 0.0
        t30 = 0.0
        for d in range(D):
            t31 = c[c6 + D + d]  # departure_d
            t32 = c[c6 + d]  # departure_beta
            t33 = c[c6 + 4*D + d]  # departure_gamma
            t34 = c[c6 + 3*D + d]  # departure_eta
            t35 = c[c6 + 2*D + d]  # departure_epsilon
            t36 = t2 - t35
            t37 = exp(t3*t31 - t32*(t2 - t33) - t36*t36*t34)
            w[w6 + 4*D + d] = t37
            t38 = w[w6 + 2*D + d]
            t28 += t38*t37
            t29 += (t8*t31 - t32 - t34*t36*2.0)*t37*t38
            t30 += c[c6 + 7*D + d]*w[w6 + 3*D + d]*t37
            t39 = c[c6 + 5*D + d]  # departure_n
            w[w6 + 5*D + d] = t39*w[w6 + D + d]*t37
        for i in range(N):
            t40 = max(n[i], 1e-30)
            t41 = 0.0
            t42 = 0.0
            for j in range(N):
                ji = j*N + i
                ij = i*N + j
                t43 = w[w3 + ij]
                t44 = max(n[j], 1e-30)
                t45 = t40 + t44
                t41 += t43*(1.0 - t45*t43)*c[c3 + 4*NN + ij]*w[w2 + j]
                t46 = w[w3 + NN + ji]
                t42 += t46*(1.0 - t45*t46)*c[c3 + 9*NN + ij]*t44
            w[w2 + 3*N + i] = t41
            w[w2 + 4*N + i] = t42
        for i in range(N):
            for a in range(A):
                ia = i*A + a
                t47 = 0.0
                for j in range(N):
                    ij = i*N + j
                    ija = ij*A + a
                    t48 = c[c1 + ija]  # F
                    t47 += max(n[j], 1e-30)*t48
                w[w4 + AN + ia] = t47
        t49 = w[3]
        t50 = t14*t28
        for i in range(N):
            t51 = c[c2 + 2*N + i]
            t52 = max(n[i], 1e-30)
            t53 = 0.0
            t54 = 0.0
            for j in range(N):
                ji = j*N + i
                ij = i*N + j
                t55 = w[w3 + ji]
                t56 = max(n[j], 1e-30)
                t57 = t52 + t56
                t58 = 1.0 if i == j else 0.0
                t53 += w[w2 + j]*(t55*(t52 + t57*(1.0 - c[c3 + 5*NN + ij]*t55*t52))*c[c3 + 4*NN + ji]*t51 + w[w2 + 3*N + j]*t58)
                t59 = w[w3 + NN + ij]
                t54 += t56*(t59*(t52 + t57*(1.0 - c[c3 + 6*NN + ji]*t59*t52))*c[c3 + 9*NN + ji] + w[w2 + 4*N + j]*t58)
            w[w2 + 5*N + i] = t53
            w[w2 + 6*N + i] = t54
        for a in range(A):
            t60 = 0.0
            for d in range(D):
                ad = a*D + d
                t61 = c[c7 + ad]  # departure_term
                t60 += w[w6 + 5*D + d]*t61
            w[w5 + A + a] = t60
        for i in range(N):
            w[w2 + 7*N + i] = t13*(c[c2 + 3*N + i]*max(n[i], 1e-30)*2.0 + 0.125*(w[w2 + 2*N + i] + w[w2 + 6*N + i]) - t4)
        for i in range(N):
            t62 = 0.0
            for a in range(A):
                ia = i*A + a
                t62 += w[w5 + A + a]*(w[w4 + ia] + w[w4 + AN + ia])
            w[w2 + 8*N + i] = t62
        for i in range(N):
            t63 = w[w2 + 7*N + i]
            t64 = 0.0
            for b in range(B):
                ib = i*B + b
                t65 = c[c5 + ib]  # coefficient
                t66 = c[c4 + b]  # c
                t64 += w[w1 + 6*B + b]*t65 - w[w1 + 7*B + b]*(0.0 if t66 == 0.0 else t63)
            w[w2 + 9*N + i] = t64
        for i in range(N):
            t67 = c[c2 + i]  # Tc
            t68 = max(n[i], 1e-30)
            t69 = t11*(t67*t68*2.0 + (c[c2 + 2*N + i]*w[w2 + N + i] + w[w2 + 5*N + i])) - 2.0*t12
            t70 = t0*(t49*(c[c2 + 3*N + i]*t68*2.0 + 0.125*(w[w2 + 2*N + i] + w[w2 + 6*N + i])) - t15)
            vector[i] = t19*t69 + w[w2 + 9*N + i] + t17*t70 + t49*(t30*t69 + w[w2 + 8*N + i] + t29*t70) - t50
        scalar[0] = t16 + t49*t28  # F
        scalar[1] = -(t1*t7)*(t17 + t49*t29) - t18  # F_V

    def hessian(N, c, w, T, V, n, u, scalar, vector, matrix):
        """Second derivatives in V and n. vector: F_nV. matrix: F_nn."""
        A = int(c[0])
        B = int(c[1])
        D = int(c[2])
        NN = N*N
        ANN = A*N*N
        AN = A*N
        BN = B*N
        c1 = 4
        c2 = 4 + 2*A*N*N
        c3 = 4 + 2*A*N*N + 6*N
        c4 = 4 + 2*A*N*N + 6*N + 12*N*N
        c5 = 4 + 2*A*N*N + 6*N + 12*N*N + 9*B
        c6 = 4 + 2*A*N*N + 6*N + 12*N*N + 9*B + B*N
        c7 = 4 + 2*A*N*N + 6*N + 12*N*N + 9*B + B*N + 10*D
        w1 = 9
        w2 = 9 + 29*B
        w3 = 9 + 29*B + 78*N
        w4 = 9 + 29*B + 78*N + 8*N*N
        w5 = 9 + 29*B + 78*N + 8*N*N + 4*A*N
        w6 = 9 + 29*B + 78*N + 8*N*N + 4*A*N + 12*A
        w7 = 9 + 29*B + 78*N + 8*N*N + 4*A*N + 12*A + 17*D
        t0 = 1.0/V
        t1 = t0*t0
        t2 = w[1]
        t3 = -(t2*t1)
        t4 = t2*t0
        t5 = 1.0/t4
        t6 = log(t4)
        t7 = w[2]
        t8 = t7*t0
        t9 = log(t8)
        t10 = -(t7*t1)
        t11 = 1.0/t8
        t12 = 1.0/w[4]
        t13 = t5*t5
        t14 = w[6]
        t15 = t14*w[7]
        t16 = t11*t11
        t17 = w[5]
        t18 = t17*t0
        t19 = t17*t1
        t20 = t12*t12
        t21 = t14*t0
        t22 = -t21
        t23 = -0.125*t21
        t24 = 0.125*t18
        t25 = 0.0
        t26 = 0.0
        t27 = 0.0
        t28 = 0.0
        t29 = 0.0
        t30 = 0.0
        t31 = 0.0
        t32 = 0.0
        t33 = 0.0
        for b in range(B):
            t34 = c[c4 + b]  # c
            t35 = exp(t9*t34)
            w[w1 + 4*B + b] = t35
            t36 = c[c4 + B + b]  # d
            t37 = t34 == 0.0
            t38 = exp(t6*t36 - (0.0 if t37 else t35))
            w[w1 + 5*B + b] = t38
            t39 = t5*t36
            t40 = w[w1 + 2*B + b]
            t41 = t40*t38
            t25 += t39*t41
            t42 = 0.0 if t37 else t10
            t43 = 0.0 if t37 else t34*t35*t11
            t44 = t42*t43
            t26 += t44*t41
            t45 = c[c4 + 2*B + b]  # t
            t46 = w[w1 + 3*B + b]
            t47 = t45*t46
            t48 = t47*t38
            t27 += t39*t48
            t28 += t44*t48
            t49 = t40*t39*t38
            t29 += t39*t49 - t13*t36*t41
            t30 += t44*t49
            w[w1 + 8*B + b] = t42
            w[w1 + 9*B + b] = 0.0 if t37 else c[c4 + 3*B + b]*t35*t16
            w[w1 + 10*B + b] = t41
            w[w1 + 11*B + b] = t43
            w[w1 + 12*B + b] = t39
            w[w1 + 13*B + b] = t43*t41
            t31 += t47*t38
            t32 += c[c4 + 4*B + b]*t46*t38
            t50 = w[w1 + B + b]
            t51 = t45*t50
            w[w1 + 14*B + b] = t51*t38
            w[w1 + 15*B + b] = t43*t48
            t52 = t39*t38
            t33 += t47*t52
            w[w1 + 16*B + b] = t50*t52
            w[w1 + 17*B + b] = t43*t49
            w[w1 + 18*B + b] = t51
            w[w1 + 19*B + b] = 0.0 if t37 else t22
            w[w1 + 20*B + b] = 0.0 if t37 else t23
            w[w1 + 21*B + b] = 0.0 if t37 else t24
            w[w1 + 6*B + b] = t50*t38
        t53 = 0.0
        t54 = 0.0
        t55 = 0.0
        t56 = 0.0
        t57 = 0.0
        t58 = 0.0
        t59 = 0.0
        for d in range(D):
            t60 = c[c6 + D + d]  # departure_d
            t61 = c[c6 + d]  # departure_beta
            t62 = c[c6 + 4*D + d]  # departure_gamma
            t63 = c[c6 + 3*D + d]  # departure_eta
            t64 = c[c6 + 2*D + d]  # departure_epsilon
            t65 = t4 - t64
            t66 = exp(t6*t60 - t61*(t4 - t62) - t65*t65*t63)
            w[w6 + 4*D + d] = t66
            t67 = w[w6 + 2*D + d]
            t68 = t5*t60 - t61 - t63*t65*2.0
            t69 = t68*t66
            t53 += t67*t69
            t70 = c[c6 + 7*D + d]
            t71 = w[w6 + 3*D + d]
            t72 = t70*t71
            t54 += t72*t69
            t55 += (-2.0*t63 - t13*t60 + t68*t68)*t66*t67
            w[w6 + 6*D + d] = t69
            t73 = c[c6 + 5*D + d]  # departure_n
            t74 = w[w6 + D + d]
            t75 = t73*t74
            w[w6 + 7*D + d] = t75
            t56 += t72*t66
            t57 += c[c6 + 8*D + d]*t71*t66
            w[w6 + 8*D + d] = t70*t74*t66
            t58 += t72*t69
            w[w6 + 9*D + d] = t75*t69
            w[w6 + 5*D + d] = t75*t66
            t59 += t67*t66
        for i in range(N):
            t76 = max(n[i], 1e-30)
            t77 = 0.0
            t78 = 0.0
            t79 = c[c2 + 2*N + i]
            t80 = 0.0
            t81 = 0.0
            t82 = 0.0
            t83 = 0.0
            t84 = 0.0
            t85 = 0.0
            t86 = 0.0
            for j in range(N):
                ji = j*N + i
                ij = i*N + j
                t87 = w[w2 + j]
                t88 = c[c3 + 4*NN + ij]
                t89 = w[w3 + ij]
                t90 = max(n[j], 1e-30)
                t91 = t76 + t90
                t92 = t91*t89
                t77 += t89*(1.0 - t92)*t88*t87
                t93 = c[c3 + 9*NN + ij]
                t94 = w[w3 + NN + ji]
                t95 = t91*t94
                t78 += t94*(1.0 - t95)*t93*t90
                t96 = c[c3 + 5*NN + ij]
                t97 = c[c3 + 4*NN + ji]
                t98 = w[w3 + ji]
                t99 = t98*t98
                t80 += t79*t87*(t99*(t91*(t96*t98*t76*2.0 - 1.0) - t76)*t97)*t96
                t81 += t98*(2.0 - t91*t98*t96)*t97*t87
                t82 += c[c3 + 7*NN + ji]*t99*t87
                t83 += t89*t89*(2.0*t92 - 2.0)*t88*t87
                t84 += t94*t94*(2.0*t95 - 2.0)*t93*t90
                a0 = c[c3 + NN + ij]  # beta_v
                a1 = w[w3 + NN + ij]
                a2 = c[c3 + 6*NN + ji]
                a3 = a1*a1
                t85 += a0*(a1*(2.0 - t91*a1*a2)*c[c3 + 10*NN + ij]*t90 + a3*(t91*(a2*a1*t76*2.0 - 1.0) - t76)*c[c3 + 9*NN + ji]*t90*a0)
                t86 += c[c3 + 11*NN + ij]*a3*t90
            w[w2 + 3*N + i] = t77
            w[w2 + 4*N + i] = t78
            w[w2 + 10*N + i] = t80
            w[w2 + 11*N + i] = t81
            w[w2 + 12*N + i] = t82
            w[w2 + 13*N + i] = t83
            w[w2 + 14*N + i] = t84
            w[w2 + 15*N + i] = t85
            w[w2 + 16*N + i] = t86
        for i in range(N):
            for a in range(A):
                ia = i*A + a
                a4 = 0.0
                for j in range(N):
                    ij = i*N + j
                    ija = ij*A + a
                    a5 = c[c1 + ija]  # F
                    a4 += max(n[j], 1e-30)*a5
                w[w4 + AN + ia] = a4
        for i in range(N):
            a6 = c[c2 + i]  # Tc
            a7 = max(n[i], 1e-30)
            w[w2 + 17*N + i] = a6*a7
            a8 = c[c2 + 3*N + i]
            w[w2 + 18*N + i] = a8*a7*2.0
            w[w2 + 19*N + i] = t18*a8*2.0
        a9 = w[3]
        a10 = t25 + a9*t53
        a11 = t3*t27 - t28
        a12 = t3*t29 - t30
        a13 = t14*t53
        a14 = a9*t56
        a15 = t12*(t31 + a14)
        a16 = -2.0*t31 - 2.0*a14
        a17 = -t31 - a14
        a18 = t12*(2.0*t31 + 2.0*a14)
        a19 = t0*a10
        a20 = a9*a19
        a21 = 2.0*t31 + t17*t59*2.0 + 2.0*a14
        for i in range(N):
            a22 = c[c2 + 2*N + i]
            a23 = max(n[i], 1e-30)
            a24 = 0.0
            a25 = 0.0
            for j in range(N):
                ji = j*N + i
                ij = i*N + j
                a26 = w[w3 + ji]
                a27 = max(n[j], 1e-30)
                a28 = a23 + a27
                a29 = 1.0 if i == j else 0.0
                a30 = a26*(a23 + a28*(1.0 - c[c3 + 5*NN + ij]*a26*a23))*c[c3 + 4*NN + ji]*a22 + w[w2 + 3*N + j]*a29
                a24 += w[w2 + j]*a30
                a31 = w[w3 + NN + ij]
                a32 = a31*(a23 + a28*(1.0 - c[c3 + 6*NN + ji]*a31*a23))*c[c3 + 9*NN + ji] + w[w2 + 4*N + j]*a29
                a25 += a27*a32
                w[w3 + 2*NN + ij] = a32
                w[w3 + 6*NN + ji] = a30
                w[w3 + 2*NN + ij] = a32
            w[w2 + 5*N + i] = a24
            w[w2 + 6*N + i] = a25
        for a in range(A):
            a33 = 0.0
            a34 = 0.0
            a35 = 0.0
            a36 = 0.0
            for d in range(D):
                ad = a*D + d
                a37 = c[c7 + ad]  # departure_term
                a33 += w[w6 + 7*D + d]*a37*w[w6 + 6*D + d]
                a34 += w[w6 + 8*D + d]*a37
                a35 += w[w6 + 9*D + d]*a37
                a36 += w[w6 + 5*D + d]*a37
            w[w5 + 2*A + a] = a33
            w[w5 + 3*A + a] = a34
            w[w5 + 4*A + a] = a35
            w[w5 + A + a] = a36
        for i in range(N):
            a38 = max(n[i], 1e-30)
            w[w2 + 20*N + i] = w[w2 + 10*N + i] + c[c2 + 2*N + i]*(w[w2 + 11*N + i] - a38*w[w2 + 12*N + i])
            w[w2 + 21*N + i] = w[w2 + 15*N + i] - a38*w[w2 + 16*N + i]
        for i in range(N):
            a39 = w[w2 + 19*N + i]
            a40 = 0.0
            for b in range(B):
                a41 = c[c4 + b]  # c
                a40 += w[w1 + 13*B + b]*(0.0 if a41 == 0.0 else a39)
            w[w2 + 22*N + i] = a40
        for i in range(N):
            a42 = c[c2 + 3*N + i]
            a43 = max(n[i], 1e-30)
            a44 = a42*a43
            a45 = w[w2 + 2*N + i] + w[w2 + 6*N + i]
            w[w2 + 7*N + i] = t18*(2.0*a44 + 0.125*a45 - t7)
            w[w2 + 23*N + i] = t19*(t7 - 2.0*a44 - 0.125*a45)
            a46 = c[c2 + i]  # Tc
            a47 = c[c2 + 2*N + i]*w[w2 + N + i] + w[w2 + 5*N + i]
            a48 = t12*(a46*a43*2.0 + a47) - 2.0*t17
            w[w2 + 24*N + i] = a48
            a49 = a9*(2.0*a44 + 0.125*a45) - t15
            a50 = t0*a49
            w[w2 + 25*N + i] = a50
            w[w2 + 26*N + i] = a47
            w[w2 + 27*N + i] = a9*a48
            w[w2 + 28*N + i] = a9*a50
            w[w2 + 29*N + i] = a45
            a51 = 2.0*t7 - 2.0*a44 - 0.125*a45
            w[w2 + 30*N + i] = t21*a51
            w[w2 + 31*N + i] = a18*a46 + a20*a42*2.0 - w[w2 + 22*N + i]
            w[w2 + 32*N + i] = a19*a51
            w[w2 + 42*N + i] = a48
            w[w2 + 43*N + i] = a50
            w[w2 + 48*N + i] = a49
        for i in range(N):
            a52 = 0.0
            a53 = 0.0
            a54 = 0.0
            a55 = 0.0
            for a in range(A):
                ia = i*A + a
                a56 = w[w4 + ia] + w[w4 + AN + ia]
                a52 += w[w5 + 2*A + a]*a56
                a53 += w[w5 + 3*A + a]*a56
                a54 += w[w5 + 4*A + a]*a56
                a55 += w[w5 + A + a]*a56
            w[w2 + 33*N + i] = a52
            w[w2 + 34*N + i] = a53
            w[w2 + 35*N + i] = a54
            w[w2 + 8*N + i] = a55
        for i in range(N):
            a57 = max(n[i], 1e-30)
            a58 = w[w2 + 14*N + i]
            a59 = w[w2 + 21*N + i]
            for j in range(N):
                ji = j*N + i
                ij = i*N + j
                a60 = w[w3 + NN + ij]
                a61 = max(n[j], 1e-30)
                a62 = a57 + a61
                a63 = c[c3 + 6*NN + ji]
                a64 = 1.0 if i == j else 0.0
                a65 = c[c3 + NN + ji]  # beta_v
                a66 = w[w3 + NN + ji]
                a67 = a57*(a58*a64 + a65*(a66*(1.0 + a66*(-a61 - a62))*c[c3 + 10*NN + ij] + a66*a66*(a62*a66*2.0 - 1.0)*c[c3 + 9*NN + ij]*a61*a65))
                a68 = a64*(a59 + w[w2 + 4*N + j])
                a69 = a60*(a57 + a61 + a62 + a60*(a61*(a57*(a63*(a62*a60*2.0 - 1.0) - 1.0) - a62) - a63*a62*a57))*c[c3 + 9*NN + ji] + a67 + a68
                w[w3 + 3*NN + ij] = a69
                w[w3 + 7*NN + ij] = a69
        for i in range(N):
            for j in range(N):
                ij = i*N + j
                a70 = 0.0
                for a in range(A):
                    ija = ij*A + a
                    a70 += w[w5 + A + a]*c[c1 + ANN + ija]
                w[w3 + 4*NN + ij] = a70
        for i in range(N):
            a71 = w[w2 + 7*N + i]
            a72 = 0.0
            a73 = 0.0
            a74 = w[w2 + 23*N + i]
            a75 = 0.0
            a76 = 0.0
            a77 = 0.0
            a78 = 0.0
            a79 = w[w2 + 18*N + i]
            a80 = w[w2 + 29*N + i]
            a81 = w[w2 + 30*N + i]
            for b in range(B):
                ib = i*B + b
                a82 = c[c4 + b]  # c
                a83 = a82 == 0.0
                a84 = 0.0 if a83 else a71
                a85 = w[w1 + 11*B + b]
                a86 = w[w1 + 5*B + b]
                a87 = c[c5 + ib]  # coefficient
                a88 = a85*a84
                a89 = a86*(w[w1 + B + b]*a87 - w[w1 + 2*B + b]*a88)
                a90 = -(w[w1 + 10*B + b]*a84*w[w1 + 9*B + b]) - a85*a89
                a72 += w[w1 + 8*B + b]*a90
                a73 += w[w1 + 12*B + b]*a89
                a75 += w[w1 + 13*B + b]*(0.0 if a83 else a74)
                a76 += w[w1 + 14*B + b]*a87 - w[w1 + 15*B + b]*a84
                a77 += w[w1 + 16*B + b]*a87 - w[w1 + 17*B + b]*a84
                a78 += a86*(a87 - w[w1 + b]*a88)*w[w1 + 18*B + b]
                w[w7 + ib] = -(w[w1 + 19*B + b]*(0.0 if a83 else a79)) - w[w1 + 20*B + b]*(0.0 if a83 else a80)
                w[w7 + BN + ib] = c[c4 + 5*B + b]*(0.0 if a83 else a81)
                w[w7 + 2*BN + ib] = a90
                w[w7 + 3*BN + ib] = a84
                w[w7 + 4*BN + ib] = w[w1 + 6*B + b]*a88
            w[w2 + 36*N + i] = a72
            w[w2 + 37*N + i] = a73
            w[w2 + 38*N + i] = a75
            w[w2 + 39*N + i] = a76
            w[w2 + 40*N + i] = a77
            w[w2 + 41*N + i] = a78
        for i in range(N):
            a91 = w[w2 + 42*N + i]
            a92 = w[w2 + 43*N + i]
            w[w2 + 44*N + i] = t57*a91 + w[w2 + 34*N + i] + t54*a92
            w[w2 + 45*N + i] = t58*a91 + w[w2 + 35*N + i] + t55*a92
            a93 = t56*a91
            a94 = w[w2 + 8*N + i]
            a95 = t53*a92
            w[w2 + 46*N + i] = a93 + a94 + a95 + a19*(c[c2 + 3*N + i]*max(n[i], 1e-30)*2.0 + 0.125*(w[w2 + 2*N + i] + w[w2 + 6*N + i]))
            w[w2 + 47*N + i] = t14*(a93 + a94 + a95)
        a96 = 0.0
        for i in range(N):
            a97 = max(n[i], 1e-30)
            a98 = w[w2 + 42*N + i]
            a99 = w[w2 + 43*N + i]
            b0 = t3*(a9*a98*t54 + a9*a99*t55 + w[w2 + 37*N + i] + a9*w[w2 + 33*N + i] - a13)
            b1 = a11*a98 + a12*a99 + w[w2 + 36*N + i] + b0 - w[w2 + 38*N + i] - a10*w[w2 + 48*N + i]*t1
            a96 += a97*b1
            vector[i] = b1
            w[w2 + 49*N + i] = t32*a98 + w[w2 + 39*N + i] + t27*a99
            w[w2 + 50*N + i] = t33*a98 + w[w2 + 40*N + i] + t29*a99
            b2 = c[c2 + i]  # Tc
            b3 = t20*(b2*a97*a16 + a17*(c[c2 + 2*N + i]*w[w2 + N + i] + w[w2 + 5*N + i]))
            b4 = t12*w[w2 + 41*N + i]
            w[w2 + 51*N + i] = b3 + b4
            w[w2 + 52*N + i] = 2.0*b3 + 2.0*b4
        for i in range(N):
            for j in range(N):
                ji = j*N + i
                ij = i*N + j
                b5 = w[w3 + 2*NN + ji]
                b6 = w[w3 + 3*NN + ij]
                b7 = 0.0
                for b in range(B):
                    ib = i*B + b
                    jb = j*B + b
                    b8 = c[c4 + b]  # c
                    b9 = b8 == 0.0
                    b10 = w[w7 + 2*BN + ib]*w[w7 + 3*BN + jb]
                    b11 = c[c5 + jb]  # coefficient
                    b7 += w[w1 + 13*B + b]*(w[w7 + jb] + w[w1 + 21*B + b]*(-(0.0 if b9 else b5) - (0.0 if b9 else b6)) - w[w7 + BN + ib]) + b10 - w[w7 + 4*BN + ib]*b11
                w[w3 + 5*NN + ij] = b7
        for i in range(N):
            b12 = c[c2 + 2*N + i]
            b13 = w[w2 + 20*N + i]
            b14 = w[w2 + i]
            b15 = w[w2 + 13*N + i]
            b16 = max(n[i], 1e-30)
            b17 = w[w2 + 24*N + i]
            b18 = w[w2 + 25*N + i]
            b19 = w[w2 + 51*N + i]
            b20 = w[w2 + 52*N + i]
            b21 = w[w2 + 27*N + i]
            b22 = w[w2 + 37*N + i]
            b23 = w[w2 + 28*N + i]
            b24 = w[w2 + 31*N + i]
            b25 = w[w2 + 34*N + i]
            b26 = w[w2 + 33*N + i]
            b27 = w[w2 + 46*N + i]
            b28 = w[w2 + 41*N + i]
            for j in range(N):
                ji = j*N + i
                ij = i*N + j
                b29 = 1.0 if i == j else 0.0
                b30 = c[c3 + ji]  # beta_T
                b31 = c[c2 + 2*N + j]
                b32 = w[w3 + ij]
                b33 = max(n[j], 1e-30)
                b34 = b16 + b33
                b35 = b30*(b32*(1.0 + b32*(-b33 - b34))*c[c3 + 8*NN + ij]*b31 + b32*b32*(b34*b32*2.0 - 1.0)*c[c3 + 4*NN + ij]*w[w2 + j]*b30)
                b36 = w[w3 + ji]
                b37 = b31*(b36*(1.0 + b36*(b16*(c[c3 + 5*NN + ij]*(b34*b36*2.0 - 1.0) - 1.0) - b34))*c[c3 + 4*NN + ji]*(b12*b33) + w[w3 + 6*NN + ji])
                b38 = a15*(b12*w[w3 + 6*NN + ij] + (b13*b29 + b14*(b15*b29 + b35) + b37))
                b39 = b20*w[w2 + 17*N + j]
                b40 = b21*w[w2 + 44*N + j]
                b41 = w[w2 + 25*N + j]
                b42 = b23*w[w2 + 45*N + j]
                b43 = w[w3 + 5*NN + ij]
                b44 = b24*b29
                b45 = a9*(a19*(0.125*w[w3 + 2*NN + ji] + 0.125*w[w3 + 7*NN + ij]) + (b25*w[w2 + 24*N + j] + w[w3 + 4*NN + ij] + b26*b41))
                b46 = t17*(t17*(a21 + w[w2 + 32*N + j] - b27) - 2.0*b28)
                b47 = w[w2 + 47*N + j]
                matrix[ij] = b38 + b17*w[w2 + 49*N + j] + b18*w[w2 + 50*N + j] + b19*w[w2 + 26*N + j] + b39 + b40 + b22*b41 + b42 + b43 + b44 + b45 + b46 - b47
        scalar[0] = t3*a10 - t26  # F_V
        scalar[1] = -(t0*a96)  # F_VV

    def thermal(N, c, w, T, V, n, u, scalar, vector, matrix):
        """Derivatives in T. vector: F_nT."""
        A = int(c[0])
        B = int(c[1])
        D = int(c[2])
        NN = N*N
        AN = A*N
        c1 = 4
        c2 = 4 + 2*A*N*N
        c3 = 4 + 2*A*N*N + 6*N
        c4 = 4 + 2*A*N*N + 6*N + 12*N*N
        c5 = 4 + 2*A*N*N + 6*N + 12*N*N + 9*B
        c6 = 4 + 2*A*N*N + 6*N + 12*N*N + 9*B + B*N
        c7 = 4 + 2*A*N*N + 6*N + 12*N*N + 9*B + B*N + 10*D
        w1 = 9
        w2 = 9 + 29*B
        w3 = 9 + 29*B + 78*N
        w4 = 9 + 29*B + 78*N + 8*N*N
        w5 = 9 + 29*B + 78*N + 8*N*N + 4*A*N
        w6 = 9 + 29*B + 78*N + 8*N*N + 4*A*N + 12*A
        t0 = 1.0/V
        t1 = w[1]
        t2 = t1*t0
        t3 = log(t2)
        t4 = w[2]
        t5 = t4*t0
        t6 = log(t5)
        t7 = w[0]
        t8 = t0*t0
        t9 = -(t4*t8)
        t10 = 1.0/t5
        t11 = 1.0/t2
        t12 = w[5]
        t13 = t12*t0
        t14 = 1.0/w[4]
        t15 = w[6]
        t16 = t15*w[7]
        t17 = 0.0
        t18 = 0.0
        t19 = 0.0
        t20 = 0.0
        for b in range(B):
            t21 = c[c4 + b]  # c
            t22 = exp(t6*t21)
            w[w1 + 4*B + b] = t22
            t23 = c[c4 + B + b]  # d
            t24 = t21 == 0.0
            t25 = exp(t3*t23 - (0.0 if t24 else t22))
            w[w1 + 5*B + b] = t25
            t26 = c[c4 + 2*B + b]  # t
            t27 = w[w1 + 3*B + b]
            t28 = t26*t27
            t17 += t28*t25
            t18 += c[c4 + 4*B + b]*t27*t25
            t29 = 0.0 if t24 else t21*t22*t10
            t30 = t7*t28*t25
            t19 += (0.0 if t24 else t9)*t29*t30
            t20 += t11*t23*t30
            w[w1 + 22*B + b] = t29*t30
            w[w1 + 14*B + b] = t26*w[w1 + B + b]*t25
        t31 = 0.0
        t32 = 0.0
        t33 = 0.0
        t34 = 0.0
        for d in range(D):
            t35 = c[c6 + D + d]  # departure_d
            t36 = c[c6 + d]  # departure_beta
            t37 = c[c6 + 4*D + d]  # departure_gamma
            t38 = c[c6 + 3*D + d]  # departure_eta
            t39 = c[c6 + 2*D + d]  # departure_epsilon
            t40 = t2 - t39
            t41 = exp(t3*t35 - t36*(t2 - t37) - t40*t40*t38)
            w[w6 + 4*D + d] = t41
            t42 = c[c6 + 7*D + d]
            t43 = w[w6 + 3*D + d]
            t31 += t42*t43*t41
            t32 += c[c6 + 8*D + d]*t43*t41
            t44 = c[c6 + 5*D + d]  # departure_n
            t45 = c[c6 + 6*D + d]  # departure_t
            t46 = t45*t43*t7*t44
            t33 += (t11*t35 - t36 - t38*t40*2.0)*t41*t46
            t34 += t46*t41
            w[w6 + 8*D + d] = t42*w[w6 + D + d]*t41
        for i in range(N):
            t47 = max(n[i], 1e-30)
            t48 = 0.0
            t49 = 0.0
            for j in range(N):
                ji = j*N + i
                ij = i*N + j
                t50 = max(n[j], 1e-30)
                t51 = w[w3 + NN + ji]
                t52 = t47 + t50
                t48 += t51*(1.0 - t52*t51)*c[c3 + 9*NN + ij]*t50
                t53 = w[w3 + ij]
                t49 += t53*(1.0 - t52*t53)*c[c3 + 4*NN + ij]*w[w2 + j]
            w[w2 + 4*N + i] = t48
            w[w2 + 3*N + i] = t49
        for i in range(N):
            for a in range(A):
                ia = i*A + a
                t54 = 0.0
                for j in range(N):
                    ij = i*N + j
                    ija = ij*A + a
                    t55 = c[c1 + ija]  # F
                    t54 += max(n[j], 1e-30)*t55
                w[w4 + AN + ia] = t54
        t56 = w[3]
        t57 = t15*t34
        for i in range(N):
            t58 = max(n[i], 1e-30)
            t59 = 0.0
            t60 = c[c2 + 2*N + i]
            t61 = 0.0
            for j in range(N):
                ji = j*N + i
                ij = i*N + j
                t62 = max(n[j], 1e-30)
                t63 = w[w3 + NN + ij]
                t64 = t58 + t62
                t65 = 1.0 if i == j else 0.0
                t59 += t62*(t63*(t58 + t64*(1.0 - c[c3 + 6*NN + ji]*t63*t58))*c[c3 + 9*NN + ji] + w[w2 + 4*N + j]*t65)
                t66 = w[w3 + ji]
                t61 += w[w2 + j]*(t66*(t58 + t64*(1.0 - c[c3 + 5*NN + ij]*t66*t58))*c[c3 + 4*NN + ji]*t60 + w[w2 + 3*N + j]*t65)
            w[w2 + 6*N + i] = t59
            w[w2 + 5*N + i] = t61
        for i in range(N):
            t67 = 0.0
            for b in range(B):
                ib = i*B + b
                t68 = c[c5 + ib]  # coefficient
                t67 += w[w1 + 14*B + b]*t68
            w[w2 + 53*N + i] = t67
        for a in range(A):
            t69 = 0.0
            for d in range(D):
                ad = a*D + d
                t70 = c[c7 + ad]  # departure_term
                t69 += w[w6 + 8*D + d]*t70
            w[w5 + 3*A + a] = t69
        for i in range(N):
            w[w2 + 7*N + i] = t13*(c[c2 + 3*N + i]*max(n[i], 1e-30)*2.0 + 0.125*(w[w2 + 2*N + i] + w[w2 + 6*N + i]) - t4)
        for i in range(N):
            t71 = 0.0
            for a in range(A):
                ia = i*A + a
                t71 += w[w5 + 3*A + a]*(w[w4 + ia] + w[w4 + AN + ia])
            w[w2 + 34*N + i] = t71
        for i in range(N):
            t72 = w[w2 + 7*N + i]
            t73 = 0.0
            for b in range(B):
                t74 = c[c4 + b]  # c
                t73 += w[w1 + 22*B + b]*(0.0 if t74 == 0.0 else t72)
            w[w2 + 54*N + i] = t73
        for i in range(N):
            t75 = c[c2 + i]  # Tc
            t76 = max(n[i], 1e-30)
            t77 = 2.0*t12 + t14*(t75*t76*-2.0 - (c[c2 + 2*N + i]*w[w2 + N + i] + w[w2 + 5*N + i]))
            t78 = t0*(t56*(c[c2 + 3*N + i]*t76*2.0 + 0.125*(w[w2 + 2*N + i] + w[w2 + 6*N + i])) - t16)
            vector[i] = t57 + w[w2 + 54*N + i] + t7*(t18*t77 - w[w2 + 53*N + i]) + t56*(t7*(t32*t77 - w[w2 + 34*N + i]) - t33*t78) - t20*t78
        scalar[0] = t7*(-t17 - t56*t31)  # F_T
        scalar[1] = t7*t7*(t18 + t17 + t56*(t31 + t32))  # F_TT
        scalar[2] = t19 + -(t1*t8)*(-t20 - t56*t33)  # F_TV

    def cubic_form(N, c, w, T, V, n, u, scalar, vector, matrix):
        """The third derivative along u."""
        A = int(c[0])
        B = int(c[1])
        D = int(c[2])
        NN = N*N
        AN = A*N
        c1 = 4
        c2 = 4 + 2*A*N*N
        c3 = 4 + 2*A*N*N + 6*N
        c4 = 4 + 2*A*N*N + 6*N + 12*N*N
        c5 = 4 + 2*A*N*N + 6*N + 12*N*N + 9*B
        c6 = 4 + 2*A*N*N + 6*N + 12*N*N + 9*B + B*N
        c7 = 4 + 2*A*N*N + 6*N + 12*N*N + 9*B + B*N + 10*D
        w1 = 9
        w2 = 9 + 29*B
        w3 = 9 + 29*B + 78*N
        w4 = 9 + 29*B + 78*N + 8*N*N
        w5 = 9 + 29*B + 78*N + 8*N*N + 4*A*N
        w6 = 9 + 29*B + 78*N + 8*N*N + 4*A*N + 12*A
        t0 = 1.0/V
        t1 = w[1]*t0
        t2 = log(t1)
        t3 = w[2]
        t4 = t3*t0
        t5 = log(t4)
        t6 = w[4]
        t7 = 1.0/t6
        t8 = T*t7
        t9 = w[6]
        t10 = w[0]*t9
        t11 = w[5]
        t12 = w[8]
        t13 = t12*t12
        t14 = T*t12
        t15 = t12*t7
        t16 = 1.0/t1
        t17 = t16*t16
        t18 = t11*t0
        t19 = 1.0/t4
        t20 = t19*t19
        t21 = t16*t17
        t22 = t19*t20
        t23 = T*t15
        for b in range(B):
            t24 = c[c4 + b]  # c
            t25 = exp(t5*t24)
            w[w1 + 4*B + b] = t25
            t26 = c[c4 + B + b]  # d
            w[w1 + 5*B + b] = exp(t2*t26 - (0.0 if t24 == 0.0 else t25))
        t27 = 0.0
        t28 = 0.0
        t29 = 0.0
        t30 = 0.0
        t31 = 0.0
        for i in range(N):
            t32 = u[i]
            t27 += t32
            t33 = c[c2 + i]  # Tc
            t34 = max(n[i], 1e-30)
            t28 += t33*t34*t32
            t35 = t32*t32
            t29 += t33*t35
            t36 = c[c2 + 3*N + i]
            t30 += t36*t35
            t31 += t36*t34*t32
        for i in range(N):
            t37 = u[i]
            t38 = max(n[i], 1e-30)
            t39 = 0.0
            t40 = 0.0
            t41 = 0.0
            t42 = 0.0
            t43 = 0.0
            t44 = 0.0
            for j in range(N):
                ji = j*N + i
                ij = i*N + j
                t45 = c[c2 + 2*N + j]
                t46 = c[c3 + 4*NN + ij]
                t47 = w[w3 + ij]
                t48 = t46*t47
                t49 = max(n[j], 1e-30)
                t50 = u[j]
                t51 = t37 + t50
                t52 = t49*t51
                t53 = t38 + t49
                t54 = t37 + t50*c[c3 + 5*NN + ji]
                t55 = t47*t54*t49
                t39 += t48*(t52 + t53*(t50 - t55))*t45
                t56 = t50*t51
                t40 += t48*(2.0*t56 + t54*(t53*(2.0*t55 - 2.0*t50) - 2.0*t52)*t47)*t45
                t41 += t47*t47*t46*(t54*(t54*(6.0*t52 + t53*(6.0*t50 - 6.0*t55))*t47 - 6.0*t56))*t45
                t57 = c[c3 + 9*NN + ij]
                t58 = w[w3 + NN + ji]
                t59 = t57*t58
                t60 = t37 + t50*c[c3 + 6*NN + ij]
                t61 = t58*t60*t49
                t42 += t59*(2.0*t56 + t60*(t53*(2.0*t61 - 2.0*t50) - 2.0*t52)*t58)
                t43 += t59*(t52 + t53*(t50 - t61))
                t44 += t58*t58*t57*(t60*(t60*(6.0*t52 + t53*(6.0*t50 - 6.0*t61))*t58 - 6.0*t56))
            w[w2 + 55*N + i] = t39
            w[w2 + 56*N + i] = t40
            w[w2 + 57*N + i] = t41
            w[w2 + 58*N + i] = t42
            w[w2 + 59*N + i] = t43
            w[w2 + 60*N + i] = t44
        for b in range(B):
            t62 = 0.0
            for i in range(N):
                ib = i*B + b
                t63 = c[c5 + ib]  # coefficient
                t62 += u[i]*t63
            w[w1 + 23*B + b] = t62
        t64 = 0.0
        t65 = 0.0
        t66 = 0.0
        t67 = 0.0
        for d in range(D):
            t68 = c[c6 + D + d]  # departure_d
            t69 = c[c6 + d]  # departure_beta
            t70 = c[c6 + 4*D + d]  # departure_gamma
            t71 = c[c6 + 3*D + d]  # departure_eta
            t72 = c[c6 + 2*D + d]  # departure_epsilon
            t73 = t1 - t72
            t74 = exp(t2*t68 - t69*(t1 - t70) - t73*t73*t71)
            w[w6 + 4*D + d] = t74
            t75 = w[w6 + 2*D + d]
            t76 = t16*t68 - t69 - t71*t73*2.0
            t77 = t76*t74
            t64 += t75*t77
            t78 = -2.0*t71 - t17*t68
            t79 = t76*t76
            t80 = (t78 + t79)*t74
            t65 += t75*t80
            t66 += (t21*t68*2.0 + t76*(3.0*t78 + t79))*t74*t75
            t67 += t75*t74
            w[w6 + 6*D + d] = t77
            w[w6 + 12*D + d] = t80
        for i in range(N):
            for a in range(A):
                ia = i*A + a
                t81 = 0.0
                for j in range(N):
                    ji = j*N + i
                    jia = ji*A + a
                    t82 = c[c1 + jia]  # F
                    t81 += u[j]*t82
                w[w4 + 2*AN + ia] = t81
        t83 = t27*t27
        t84 = t11*t6*t27
        t85 = t11*t9*t83
        t86 = w[7]
        t87 = t9*t27
        t88 = t3*t27
        t89 = t9*t9*(t27*t83)
        t90 = 0.0
        t91 = 0.0
        t92 = 0.0
        t93 = 0.0
        t94 = 0.0
        t95 = 0.0
        for i in range(N):
            t96 = c[c2 + 2*N + i]
            t97 = u[i]
            t98 = max(n[i], 1e-30)
            t99 = w[w2 + 55*N + i]
            t90 += t96*(w[w2 + N + i]*t97 + t98*t99)
            a0 = w[w2 + 56*N + i]
            t91 += t96*(t97*a0*3.0 + t98*w[w2 + 57*N + i])
            t92 += t96*(t98*a0 + t97*t99*2.0)
            a1 = w[w2 + 58*N + i]
            a2 = w[w2 + 59*N + i]
            t93 += t98*a1 + t97*a2*2.0
            t94 += w[w2 + 2*N + i]*t97 + t98*a2
            t95 += t98*w[w2 + 60*N + i] + t97*a1*3.0
        for a in range(A):
            a3 = 0.0
            a4 = 0.0
            for i in range(N):
                ia = i*A + a
                a5 = w[w4 + 2*AN + ia]
                a6 = u[i]
                a3 += max(n[i], 1e-30)*a5 + a6*w[w4 + ia]
                a4 += a6*a5
            w[w5 + 5*A + a] = a3
            w[w5 + 6*A + a] = a4
        a7 = 2.0*t28 + t90
        a8 = t10*(a7 - 2.0*t84)
        a9 = t83*a8
        a10 = 2.0*t29 + t92
        a11 = t10*(t91 + t27*(t27*(18.0*a7 - 24.0*t84)*t11 - 6.0*a10)*t11)
        a12 = t10*(a10 + t27*(6.0*t84 - 4.0*a7)*t11)
        a13 = T*t13*a8
        a14 = a7*a7*t7*2.0 - a10
        a15 = t12*a12
        a16 = a7*a12
        a17 = 4.0*a12 - a7*a8*t7*4.0
        a18 = t13*t7*T*a8
        a19 = 2.0*t30 + 0.125*t93
        a20 = w[3]
        a21 = 2.0*t31 + 0.125*t94
        a22 = t0*(t86*t85*2.0 + a20*a19 - t87*a21*2.0)
        a23 = t0*(a20*a21 - t86*t87)
        a24 = a23*a23
        a25 = t18*(a21 - t88)
        a26 = a25*a25
        a27 = t18*(a19 + t27*(2.0*t88 - 2.0*a21)*t11)
        a28 = t0*(a20*t95*0.125 + t85*a21*6.0 - t86*t89*6.0 - t87*a19*3.0)
        a29 = t18*(0.125*t95 + t27*(t27*(6.0*a21 - 6.0*t88)*t11 - 3.0*a19)*t11)
        a30 = t12*a8
        a31 = a11 - t7*a16*2.0
        a32 = 0.0
        for b in range(B):
            a33 = c[c4 + 2*B + b]  # t
            a34 = w[w1 + B + b]
            a35 = a33*a34
            a36 = w[w1 + b]
            a37 = w[w1 + 23*B + b]
            a38 = a13*a33
            a39 = t7*(a8*(a37*(3.0*a38 - 3.0*a7) + a36*(a14 + a33*(3.0*a15 + a8*(6.0*t27 + t15*(a38 - 3.0*a7)))*t14)) - a16*a36*2.0)
            a40 = a34*(a37 + a33*a36*a18)
            a41 = c[c4 + B + b]  # d
            a42 = t16*a41
            a43 = t17*a41
            a44 = c[c4 + b]  # c
            a45 = a44 == 0.0
            a46 = w[w1 + 4*B + b]
            a47 = c[c4 + 3*B + b]*a46*t20
            a48 = a44*a46*t19
            a49 = a22*a42 - a24*a43 - (0.0 if a45 else a26*a47 + a27*a48)
            a50 = a40*a49
            a51 = w[w1 + 2*B + b]
            a52 = 0.0 if a45 else a29*a48 + a25*(a27*a47*3.0 + c[c4 + 6*B + b]*a46*t22*a26)
            a53 = a51*(a28*a42 + a23*(t21*a41*a24*2.0 - a22*a43*3.0) - a52)
            a54 = a23*a42 - (0.0 if a45 else a25*a48)
            a55 = a54*(a35*(a30*a37*2.0 + a36*(a15 + a8*(2.0*t27 + t15*(a38 - a7))))*t23*3.0 + a51*a49*3.0 + a54*(3.0*a40 + a51*a54))
            a56 = a35*(a9*a36*2.0 + t12*(t12*(a11*a36 + a12*a37*3.0 + a39) + t27*(a8*a37*6.0 + a17*a36)))*t8 + 3.0*a50 + a53 + a55
            a32 += w[w1 + 5*B + b]*a56
        for d in range(D):
            a57 = 0.0
            a58 = 0.0
            for a in range(A):
                ad = a*D + d
                a59 = c[c7 + ad]  # departure_term
                a57 += w[w5 + 5*A + a]*a59
                a58 += w[w5 + 6*A + a]*a59
            w[w6 + 10*D + d] = a57
            w[w6 + 11*D + d] = a58
        a60 = 0.0
        a61 = 0.0
        a62 = 0.0
        a63 = 0.0
        a64 = 0.0
        a65 = 0.0
        for d in range(D):
            a66 = w[w6 + 4*D + d]
            a67 = c[c6 + 5*D + d]  # departure_n
            a68 = w[w6 + D + d]
            a69 = w[w6 + 10*D + d]
            a70 = c[c6 + 6*D + d]  # departure_t
            a71 = w[w6 + d]
            a72 = a68*(a69 + a70*a71*a18)*a67
            a60 += a66*a72
            a73 = w[w6 + 11*D + d]
            a74 = a13*a70
            a75 = a8*(6.0*a73 + t7*(a71*(a14 + a70*(3.0*a15 + a8*(6.0*t27 + t15*(a74 - 3.0*a7)))*t14) + a69*(3.0*a74 - 3.0*a7)))
            a61 += a70*a68*(a9*a71*2.0 + t12*(t12*(a12*a69*3.0 + a75 + a31*a71) + t27*(a8*a69*6.0 + a17*a71)))*t8*a67*a66
            a76 = w[w6 + 6*D + d]
            a62 += a76*a72
            a77 = a68*(2.0*a73 + a70*(a30*a69*2.0 + a71*(a15 + a8*(2.0*t27 + t15*(a74 - a7))))*t23)*a67
            a63 += a76*a77
            a64 += w[w6 + 12*D + d]*a72
            a65 += a66*a77
        a78 = a62 + t65*a23
        a79 = a20*(a61 + t64*a28 + a22*(a62 + 2.0*a78) + a23*(a63 + (a63 + a23*a64) + (a63 + t65*a22 + a23*(a64 + (a64 + t66*a23)))))
        scalar[0] = a32 + t85*(a60 + t64*a23)*6.0 + a79 - t67*t89*6.0 - t87*(a65 + t64*a22 + a23*(a62 + a78))*3.0  # F_uuu

    def quartic_form(N, c, w, T, V, n, u, scalar, vector, matrix):
        """The fourth derivative along u."""
        A = int(c[0])
        B = int(c[1])
        D = int(c[2])
        NN = N*N
        AN = A*N
        c1 = 4
        c2 = 4 + 2*A*N*N
        c3 = 4 + 2*A*N*N + 6*N
        c4 = 4 + 2*A*N*N + 6*N + 12*N*N
        c5 = 4 + 2*A*N*N + 6*N + 12*N*N + 9*B
        c6 = 4 + 2*A*N*N + 6*N + 12*N*N + 9*B + B*N
        c7 = 4 + 2*A*N*N + 6*N + 12*N*N + 9*B + B*N + 10*D
        w1 = 9
        w2 = 9 + 29*B
        w3 = 9 + 29*B + 78*N
        w4 = 9 + 29*B + 78*N + 8*N*N
        w5 = 9 + 29*B + 78*N + 8*N*N + 4*A*N
        w6 = 9 + 29*B + 78*N + 8*N*N + 4*A*N + 12*A
        t0 = 1.0/V
        t1 = w[1]*t0
        t2 = log(t1)
        t3 = w[5]
        t4 = w[6]
        t5 = t3*t4
        t6 = w[2]
        t7 = t6*t0
        t8 = log(t7)
        t9 = w[4]
        t10 = 1.0/t9
        t11 = T*t10
        t12 = w[0]*t4
        t13 = w[8]
        t14 = t13*t13
        t15 = T*t14
        t16 = T*t13
        t17 = t13*t10
        t18 = 1.0/t1
        t19 = t18*t18
        t20 = t18*t19
        t21 = t19*t19
        t22 = t3*t0
        t23 = 1.0/t7
        t24 = t23*t23
        t25 = t24*t24
        t26 = t23*t24
        t27 = T*t17
        t28 = 0.0
        t29 = 0.0
        t30 = 0.0
        t31 = 0.0
        t32 = 0.0
        for d in range(D):
            t33 = c[c6 + D + d]  # departure_d
            t34 = c[c6 + d]  # departure_beta
            t35 = c[c6 + 4*D + d]  # departure_gamma
            t36 = c[c6 + 3*D + d]  # departure_eta
            t37 = c[c6 + 2*D + d]  # departure_epsilon
            t38 = t1 - t37
            t39 = exp(t2*t33 - t34*(t1 - t35) - t38*t38*t36)
            w[w6 + 4*D + d] = t39
            t40 = w[w6 + 2*D + d]
            t28 += t40*t39
            t41 = t18*t33 - t34 - t36*t38*2.0
            t42 = t41*t39
            t29 += t40*t42
            t43 = -2.0*t36 - t19*t33
            t44 = t41*t41
            t45 = (t43 + t44)*t39
            t30 += t40*t45
            t46 = t20*t33
            t47 = (2.0*t46 + t41*(3.0*t43 + t44))*t39
            t31 += t40*t47
            t32 += (t43*t43*3.0 + t41*(8.0*t46 + t41*(6.0*t43 + t44)) - t21*t33*6.0)*t39*t40
            w[w6 + 6*D + d] = t42
            w[w6 + 12*D + d] = t45
            w[w6 + 13*D + d] = t47
        t48 = 0.0
        t49 = 0.0
        t50 = 0.0
        t51 = 0.0
        t52 = 0.0
        for i in range(N):
            t53 = u[i]
            t48 += t53
            t54 = c[c2 + i]  # Tc
            t55 = t53*t53
            t49 += t54*t55
            t56 = max(n[i], 1e-30)
            t50 += t54*t56*t53
            t57 = c[c2 + 3*N + i]
            t51 += t57*t55
            t52 += t57*t56*t53
        for b in range(B):
            t58 = c[c4 + b]  # c
            t59 = exp(t8*t58)
            w[w1 + 4*B + b] = t59
            t60 = c[c4 + B + b]  # d
            w[w1 + 5*B + b] = exp(t2*t60 - (0.0 if t58 == 0.0 else t59))
        for i in range(N):
            t61 = u[i]
            t62 = max(n[i], 1e-30)
            t63 = 0.0
            t64 = 0.0
            t65 = 0.0
            t66 = 0.0
            t67 = 0.0
            t68 = 0.0
            t69 = 0.0
            t70 = 0.0
            for j in range(N):
                ji = j*N + i
                ij = i*N + j
                t71 = c[c2 + 2*N + j]
                t72 = c[c3 + 4*NN + ij]
                t73 = w[w3 + ij]
                t74 = t72*t73
                t75 = u[j]
                t76 = t61 + t75
                t77 = t75*t76
                t78 = t61 + t75*c[c3 + 5*NN + ji]
                t79 = max(n[j], 1e-30)
                t80 = t62 + t79
                t81 = t73*t78*t79
                t82 = t79*t76
                t63 += t74*(2.0*t77 + t78*(t80*(2.0*t81 - 2.0*t75) - 2.0*t82)*t73)*t71
                t64 += t74*(t82 + t80*(t75 - t81))*t71
                t83 = t73*t73
                t65 += t72*t83*(t78*(t78*(6.0*t82 + t80*(6.0*t75 - 6.0*t81))*t73 - 6.0*t77))*t71
                t66 += t73*t83*t72*(t78*t78*(24.0*t77 + t78*(t80*(24.0*t81 - 24.0*t75) - 24.0*t82)*t73))*t71
                t84 = c[c3 + 9*NN + ij]
                t85 = w[w3 + NN + ji]
                t86 = t85*t85
                t87 = t61 + t75*c[c3 + 6*NN + ij]
                t88 = t85*t87*t79
                t67 += t85*t86*t84*(t87*t87*(24.0*t77 + t87*(t80*(24.0*t88 - 24.0*t75) - 24.0*t82)*t85))
                t68 += t84*t86*(t87*(t87*(6.0*t82 + t80*(6.0*t75 - 6.0*t88))*t85 - 6.0*t77))
                t89 = t84*t85
                t69 += t89*(2.0*t77 + t87*(t80*(2.0*t88 - 2.0*t75) - 2.0*t82)*t85)
                t70 += t89*(t82 + t80*(t75 - t88))
            w[w2 + 56*N + i] = t63
            w[w2 + 55*N + i] = t64
            w[w2 + 57*N + i] = t65
            w[w2 + 61*N + i] = t66
            w[w2 + 62*N + i] = t67
            w[w2 + 60*N + i] = t68
            w[w2 + 58*N + i] = t69
            w[w2 + 59*N + i] = t70
        for b in range(B):
            t90 = 0.0
            for i in range(N):
                ib = i*B + b
                t91 = c[c5 + ib]  # coefficient
                t90 += u[i]*t91
            w[w1 + 23*B + b] = t90
        for i in range(N):
            for a in range(A):
                ia = i*A + a
                t92 = 0.0
                for j in range(N):
                    ji = j*N + i
                    jia = ji*A + a
                    t93 = c[c1 + jia]  # F
                    t92 += u[j]*t93
                w[w4 + 2*AN + ia] = t92
        t94 = t48*t48
        t95 = t4*t5*(t94*t94)
        t96 = t3*t9*t48
        t97 = w[7]
        t98 = t5*t94
        t99 = t4*t48
        a0 = t4*t4*(t48*t94)
        a1 = t6*t48
        a2 = 0.0
        a3 = 0.0
        a4 = 0.0
        a5 = 0.0
        a6 = 0.0
        a7 = 0.0
        a8 = 0.0
        a9 = 0.0
        for i in range(N):
            a10 = c[c2 + 2*N + i]
            a11 = max(n[i], 1e-30)
            a12 = w[w2 + 56*N + i]
            a13 = u[i]
            a14 = w[w2 + 55*N + i]
            a2 += a10*(a11*a12 + a13*a14*2.0)
            a3 += a10*(w[w2 + N + i]*a13 + a11*a14)
            a15 = w[w2 + 57*N + i]
            a4 += a10*(a13*a12*3.0 + a11*a15)
            a5 += a10*(a13*a15*4.0 + a11*w[w2 + 61*N + i])
            a16 = w[w2 + 60*N + i]
            a6 += a11*w[w2 + 62*N + i] + a13*a16*4.0
            a17 = w[w2 + 58*N + i]
            a18 = w[w2 + 59*N + i]
            a7 += a11*a17 + a13*a18*2.0
            a8 += a11*a16 + a13*a17*3.0
            a9 += w[w2 + 2*N + i]*a13 + a11*a18
        for a in range(A):
            a19 = 0.0
            a20 = 0.0
            for i in range(N):
                ia = i*A + a
                a21 = u[i]
                a22 = w[w4 + 2*AN + ia]
                a19 += a21*a22
                a20 += max(n[i], 1e-30)*a22 + a21*w[w4 + ia]
            w[w5 + 6*A + a] = a19
            w[w5 + 5*A + a] = a20
        a23 = 2.0*t49 + a2
        a24 = 2.0*t50 + a3
        a25 = t12*(a23 + t48*(6.0*t96 - 4.0*a24)*t3)
        a26 = t12*(a4 + t48*(t48*(18.0*a24 - 24.0*t96)*t3 - 6.0*a23)*t3)
        a27 = t48*a25*16.0 + t13*a26*4.0
        a28 = t12*(a5 + t48*(t48*(36.0*a23 + t48*(120.0*t96 - 96.0*a24)*t3)*t3 - 8.0*a4)*t3)
        a29 = t13*a28 + t48*a26*6.0
        a30 = t12*(a24 - 2.0*t96)
        a31 = a24*a24*t10
        a32 = a24*a25
        a33 = a30*(12.0*a31 - 6.0*a23) - 12.0*a32
        a34 = a24*a30
        a35 = 6.0*a31 - 3.0*a23
        a36 = t15*a25
        a37 = a24*a26
        a38 = 6.0*a23 - 6.0*a31
        a39 = a24*a38*t10 - a4
        a40 = 8.0*a31 - 4.0*a23
        a41 = t94*a30
        a42 = t15*a30
        a43 = 11.0*a31 - 4.0*a23
        a44 = t13*a25
        a45 = t10*a34
        a46 = 28.0*a25 - 28.0*a45
        a47 = 6.0*a25 - 6.0*a45
        a48 = w[3]
        a49 = 2.0*t51 + 0.125*a7
        a50 = 2.0*t52 + 0.125*a9
        a51 = t0*(t97*t95*24.0 + a48*a6*0.125 + t98*a49*12.0 - t99*a8*0.5 - a0*a50*24.0)
        a52 = t0*(a48*a50 - t97*t99)
        a53 = t0*(t97*t98*2.0 + a48*a49 - t99*a50*2.0)
        a54 = a52*a52
        a55 = t0*(a48*a8*0.125 + t98*a50*6.0 - t97*a0*6.0 - t99*a49*3.0)
        a56 = a53*a53
        a57 = t22*(0.125*a6 + t48*(t48*(12.0*a49 + t48*(24.0*a1 - 24.0*a50)*t3)*t3 - 0.5*a8)*t3)
        a58 = t22*(a49 + t48*(2.0*a1 - 2.0*a50)*t3)
        a59 = a58*a58
        a60 = t22*(a50 - a1)
        a61 = t22*(0.125*a8 + t48*(t48*(6.0*a50 - 6.0*a1)*t3 - 3.0*a49)*t3)
        a62 = a60*a60
        a63 = t14*t10*T*a30
        a64 = t13*a30
        a65 = 2.0*a31 - a23
        a66 = 4.0*a25 - 4.0*a45
        a67 = t10*a32
        a68 = 4.0*a26 - 14.0*a67
        a69 = a26 - 2.0*a67
        a70 = 0.0
        for b in range(B):
            a71 = c[c4 + 2*B + b]  # t
            a72 = w[w1 + B + b]
            a73 = a71*a72
            a74 = w[w1 + 23*B + b]
            a75 = w[w1 + b]
            a76 = a41*a75
            a77 = a26*a75
            a78 = a25*a74
            a79 = a42*a71
            a80 = a32*a75
            a81 = t10*(a30*(a74*(4.0*a79 - 12.0*a24) + a75*(a43 + a71*(6.0*a44 + a30*(12.0*t48 + t17*(a79 - 6.0*a24)))*t16)) - 14.0*a80)
            a82 = a30*a74
            a83 = a30*(a39*a75 + a40*a74 + a71*(20.0*a76 + t13*(t13*(4.0*a77 + 12.0*a78 + a81) + t48*(24.0*a82 + a46*a75)))*T)
            a84 = t10*(t48*(a33*a75 - a34*a74*16.0) + t13*(a75*(a25*(a35 + a36*a71*3.0) - 3.0*a37) + a83 - a32*a74*8.0))
            a85 = w[w1 + 2*B + b]
            a86 = c[c4 + B + b]  # d
            a87 = t18*a86
            a88 = t20*a86
            a89 = t19*a86
            a90 = c[c4 + b]  # c
            a91 = a90 == 0.0
            a92 = w[w1 + 4*B + b]
            a93 = a90*a92*t23
            a94 = c[c4 + 3*B + b]*a92*t24
            a95 = c[c4 + 6*B + b]*a92*t26
            a96 = 0.0 if a91 else a57*a93 + a59*a94*3.0 + a60*(a61*a94*4.0 + a60*(c[c4 + 7*B + b]*a92*t25*a62 + a58*a95*6.0))
            a97 = a85*(a51*a87 + a52*(a52*(a53*a88*12.0 - t21*a86*a54*6.0) - a55*a89*4.0) - a56*a89*3.0 - a96)
            a98 = a72*(a74 + a71*a75*a63)
            a99 = a55*a87 + a52*(a54*a88*2.0 - a53*a89*3.0) - (0.0 if a91 else a61*a93 + a60*(a58*a94*3.0 + a62*a95))
            b0 = a53*a87 - a54*a89 - (0.0 if a91 else a62*a94 + a58*a93)
            b1 = a73*(a64*a74*2.0 + a75*(a44 + a30*(2.0*t48 + t17*(a79 - a24))))*t27
            b2 = a85*b0
            b3 = a52*a87 - (0.0 if a91 else a60*a93)
            b4 = t10*(a30*(a74*(3.0*a79 - 3.0*a24) + a75*(a65 + a71*(3.0*a44 + a30*(6.0*t48 + t17*(a79 - 3.0*a24)))*t16)) - 2.0*a80)
            b5 = b3*(6.0*b1 + 6.0*b2 + b3*(4.0*a98 + a85*b3))
            b6 = a73*(2.0*a76 + t13*(t13*(a77 + 3.0*a78 + b4) + t48*(6.0*a82 + a66*a75)))*t11*4.0 + a98*b0*12.0 + a85*a99*4.0 + b5
            b7 = b3*b6
            b8 = a73*(t13*(a27*a74 + a29*a75 + a84) + t94*(8.0*a82 + a47*a75))*t11 + a97 + a98*a99*4.0 + b0*(6.0*b1 + 3.0*b2) + b7
            a70 += w[w1 + 5*B + b]*b8
        for d in range(D):
            b9 = 0.0
            b10 = 0.0
            for a in range(A):
                ad = a*D + d
                b11 = c[c7 + ad]  # departure_term
                b9 += w[w5 + 6*A + a]*b11
                b10 += w[w5 + 5*A + a]*b11
            w[w6 + 11*D + d] = b9
            w[w6 + 10*D + d] = b10
        b12 = 0.0
        b13 = 0.0
        b14 = 0.0
        b15 = 0.0
        b16 = 0.0
        b17 = 0.0
        b18 = 0.0
        b19 = 0.0
        b20 = 0.0
        b21 = 0.0
        for d in range(D):
            b22 = w[w6 + 4*D + d]
            b23 = c[c6 + 5*D + d]  # departure_n
            b24 = w[w6 + D + d]
            b25 = w[w6 + 11*D + d]
            b26 = c[c6 + 6*D + d]  # departure_t
            b27 = w[w6 + 10*D + d]
            b28 = w[w6 + d]
            b29 = a42*b26
            b30 = b24*(2.0*b25 + b26*(a64*b27*2.0 + b28*(a44 + a30*(2.0*t48 + t17*(b29 - a24))))*t27)*b23
            b12 += b22*b30
            b31 = w[w6 + 6*D + d]
            b32 = b24*(b27 + b26*b28*a63)*b23
            b13 += b31*b32
            b33 = b26*b24
            b34 = a41*b28
            b35 = a30*b27
            b36 = a25*b27
            b37 = a30*(12.0*b25 + t10*(b28*(a43 + b26*(6.0*a44 + a30*(12.0*t48 + t17*(b29 - 6.0*a24)))*t16) + b27*(4.0*b29 - 12.0*a24)))
            b38 = b26*(20.0*b34 + t13*(t48*(24.0*b35 + a46*b28) + t13*(12.0*b36 + a68*b28 + b37)))*T
            b39 = a30*(a24*(t10*(a24*b27*8.0 + a38*b28) - 12.0*b25) + b38 - a4*b28 - a23*b27*4.0)
            b40 = t48*(16.0*b36 + a30*b25*24.0 + a26*b28*6.0)
            b41 = t13*(a26*b27*4.0 + a25*b25*12.0 + a28*b28)
            b42 = t13*(t10*(t13*(b28*(a25*(a35 + a36*b26*3.0) - 3.0*a37) + b39 - a32*b27*8.0) + t48*(a33*b28 - a34*b27*16.0)) + b40 + b41)
            b14 += b33*(b42 + t94*(8.0*b35 + a47*b28))*t11*b23*b22
            b15 += b31*b30
            b43 = w[w6 + 12*D + d]
            b16 += b43*b32
            b44 = a30*(6.0*b25 + t10*(b28*(a65 + b26*(3.0*a44 + a30*(6.0*t48 + t17*(b29 - 3.0*a24)))*t16) + b27*(3.0*b29 - 3.0*a24)))
            b45 = b33*(2.0*b34 + t13*(t13*(3.0*b36 + b44 + a69*b28) + t48*(6.0*b35 + a66*b28)))*t11*b23
            b17 += b31*b45
            b18 += b43*b30
            b19 += w[w6 + 13*D + d]*b32
            b20 += b22*b32
            b21 += b22*b45
        b46 = b13 + t30*a52
        b47 = b15 + a52*b16
        b48 = b16 + t31*a52
        b49 = b15 + t30*a53 + a52*(b16 + b48)
        b50 = b18 + a52*b19
        b51 = b17 + t30*a55 + a53*(b16 + 2.0*b48) + a52*(b18 + b50 + (b18 + t31*a53 + a52*(b19 + (b19 + t32*a52))))
        b52 = a52*(b17 + (b17 + a52*b18) + (b17 + a53*b16 + a52*(b18 + b50)) + b51)
        b53 = a48*(b14 + t29*a51 + a55*(b13 + 3.0*b46) + a53*(b15 + 2.0*b47 + 3.0*b49) + b52)
        b54 = t99*(b21 + t29*a55 + a53*(b13 + 2.0*b46) + a52*(b15 + b47 + b49))
        scalar[0] = t28*t95*24.0 + a70 + t98*(b12 + t29*a53 + a52*(b13 + b46))*12.0 + b53 - a0*(b20 + t29*a52)*24.0 - 4.0*b54  # F_uuuu

    def tensor(N, c, w, T, V, n, u, scalar, vector, matrix):
        """The third-order tensor in (n, T, V), taken twice along u, which has N + 2 entries here. vector: F_uun."""
        A = int(c[0])
        B = int(c[1])
        D = int(c[2])
        AN = A*N
        NN = N*N
        c1 = 4
        c2 = 4 + 2*A*N*N
        c3 = 4 + 2*A*N*N + 6*N
        c4 = 4 + 2*A*N*N + 6*N + 12*N*N
        c5 = 4 + 2*A*N*N + 6*N + 12*N*N + 9*B
        c6 = 4 + 2*A*N*N + 6*N + 12*N*N + 9*B + B*N
        c7 = 4 + 2*A*N*N + 6*N + 12*N*N + 9*B + B*N + 10*D
        w1 = 9
        w2 = 9 + 29*B
        w3 = 9 + 29*B + 78*N
        w4 = 9 + 29*B + 78*N + 8*N*N
        w5 = 9 + 29*B + 78*N + 8*N*N + 4*A*N
        w6 = 9 + 29*B + 78*N + 8*N*N + 4*A*N + 12*A
        t0 = 1.0/V
        t1 = w[1]
        t2 = t1*t0
        t3 = log(t2)
        t4 = w[8]
        t5 = t4*t4
        t6 = w[4]
        t7 = 1.0/t6
        t8 = t5*t7*T
        t9 = w[0]
        t10 = w[6]
        t11 = t9*t10
        t12 = u[N]
        t13 = t9*t12
        t14 = 1.0/t2
        t15 = t0*t0
        t16 = u[N + 1]
        t17 = t15*t16
        t18 = w[2]
        t19 = t18*t0
        t20 = log(t19)
        t21 = w[5]
        t22 = t21*t0
        t23 = t0*t16
        t24 = 1.0/t19
        t25 = t0*t15*(t16*t16)
        t26 = t14*t14
        t27 = w[7]
        t28 = t27*t0*t16
        t29 = t24*t24
        t30 = t4*t7
        t31 = T*t4
        t32 = t1*t0*t16
        t33 = T*t7
        t34 = t14*t26
        t35 = t21*t15
        t36 = -(t18*t15)
        t37 = t24*t29
        t38 = t10*t27
        t39 = 0.0
        t40 = 0.0
        t41 = 0.0
        t42 = 0.0
        t43 = 0.0
        for i in range(N):
            t44 = u[i]
            t39 += t44
            t45 = c[c2 + i]  # Tc
            t46 = max(n[i], 1e-30)
            t40 += t45*t46*t44
            t47 = c[c2 + 3*N + i]
            t41 += t47*t46*t44
            t48 = t44*t44
            t42 += t47*t48
            t43 += t45*t48
        t49 = 0.0
        t50 = 0.0
        t51 = 0.0
        t52 = 0.0
        t53 = 0.0
        t54 = 0.0
        t55 = 0.0
        t56 = 0.0
        t57 = 0.0
        t58 = 0.0
        t59 = 0.0
        for d in range(D):
            t60 = c[c6 + D + d]  # departure_d
            t61 = c[c6 + d]  # departure_beta
            t62 = c[c6 + 4*D + d]  # departure_gamma
            t63 = c[c6 + 3*D + d]  # departure_eta
            t64 = c[c6 + 2*D + d]  # departure_epsilon
            t65 = t2 - t64
            t66 = exp(t3*t60 - t61*(t2 - t62) - t65*t65*t63)
            w[w6 + 4*D + d] = t66
            t67 = c[c6 + 8*D + d]
            t68 = w[w6 + 3*D + d]
            t69 = t67*t68
            t49 += t69*t66
            t70 = c[c6 + 7*D + d]
            t71 = t70*t68
            t72 = t14*t60 - t61 - t63*t65*2.0
            t73 = t72*t66
            t50 += t71*t73
            t51 += t71*t66
            t52 += t69*t73
            t74 = -2.0*t63 - t26*t60
            t75 = t72*t72
            t76 = (t74 + t75)*t66
            t53 += t71*t76
            t54 += c[c6 + 9*D + d]*t68*t66
            t77 = w[w6 + 2*D + d]
            t78 = t77*t73
            t55 += t78
            t56 += t77*t76
            t57 += (t34*t60*2.0 + t72*(3.0*t74 + t75))*t66*t77
            t58 += t77*t66
            t59 += t78
            t79 = c[c6 + 5*D + d]  # departure_n
            t80 = w[w6 + D + d]
            t81 = t79*t80
            w[w6 + 5*D + d] = t81*t66
            t82 = t70*t80
            w[w6 + 8*D + d] = t82*t66
            w[w6 + 9*D + d] = t81*t73
            w[w6 + 14*D + d] = t82*t73
            w[w6 + 15*D + d] = t81*t76
            w[w6 + 16*D + d] = t67*t80*t66
            w[w6 + 6*D + d] = t73
            w[w6 + 12*D + d] = t76
        for i in range(N):
            for a in range(A):
                ia = i*A + a
                t83 = 0.0
                t84 = 0.0
                t85 = 0.0
                for j in range(N):
                    ji = j*N + i
                    ij = i*N + j
                    jia = ji*A + a
                    ija = ij*A + a
                    t86 = u[j]
                    t87 = c[c1 + jia]  # F
                    t83 += t86*t87
                    t88 = c[c1 + ija]  # F
                    t84 += max(n[j], 1e-30)*t88
                    t85 += t86*t88
                w[w4 + 2*AN + ia] = t83
                w[w4 + AN + ia] = t84
                w[w4 + 3*AN + ia] = t85
        for i in range(N):
            t89 = u[i]
            t90 = max(n[i], 1e-30)
            t91 = 0.0
            t92 = 0.0
            t93 = 0.0
            t94 = 0.0
            t95 = 0.0
            t96 = 0.0
            t97 = 0.0
            t98 = 0.0
            t99 = 0.0
            a0 = 0.0
            for j in range(N):
                ji = j*N + i
                ij = i*N + j
                a1 = c[c2 + 2*N + j]
                a2 = c[c3 + 4*NN + ij]
                a3 = w[w3 + ij]
                a4 = a2*a3
                a5 = max(n[j], 1e-30)
                a6 = u[j]
                a7 = t89 + a6
                a8 = a5*a7
                a9 = t90 + a5
                a10 = t89 + a6*c[c3 + 5*NN + ji]
                a11 = a3*a10*a5
                t91 += a4*(a8 + a9*(a6 - a11))*a1
                a12 = c[c3 + 9*NN + ij]
                a13 = w[w3 + NN + ji]
                a14 = a12*a13
                a15 = t89 + a6*c[c3 + 6*NN + ij]
                a16 = a13*a15*a5
                t92 += a14*(a8 + a9*(a6 - a16))
                a17 = a6*a7
                t93 += a14*(2.0*a17 + a15*(a9*(2.0*a16 - 2.0*a6) - 2.0*a8)*a13)
                t94 += a4*(2.0*a17 + a10*(a9*(2.0*a11 - 2.0*a6) - 2.0*a8)*a3)*a1
                a18 = a9*a13
                t95 += a13*(1.0 - a18)*a12*a5
                a19 = a6*a9
                t96 += a14*(a6 + a13*(a5*((2.0*a18 - 1.0)*a15 - a7) - a19))
                t97 += a13*a13*a12*(a15*(a13*(4.0*a19 + a5*(4.0*a7 + (2.0 - 6.0*a18)*a15)) - 2.0*a6) - 2.0*a17)
                a20 = a9*a3
                t98 += a3*(1.0 - a20)*a2*w[w2 + j]
                t99 += a4*(a6 + a3*(a5*((2.0*a20 - 1.0)*a10 - a7) - a19))*a1
                a0 += a3*a3*a2*(a10*(a3*(4.0*a19 + a5*(4.0*a7 + (2.0 - 6.0*a20)*a10)) - 2.0*a6) - 2.0*a17)*a1
            w[w2 + 55*N + i] = t91
            w[w2 + 59*N + i] = t92
            w[w2 + 58*N + i] = t93
            w[w2 + 56*N + i] = t94
            w[w2 + 4*N + i] = t95
            w[w2 + 63*N + i] = t96
            w[w2 + 64*N + i] = t97
            w[w2 + 3*N + i] = t98
            w[w2 + 65*N + i] = t99
            w[w2 + 66*N + i] = a0
        a21 = 0.0
        a22 = 0.0
        a23 = 0.0
        a24 = 0.0
        a25 = 0.0
        a26 = 0.0
        for b in range(B):
            a27 = c[c4 + b]  # c
            a28 = exp(t20*a27)
            w[w1 + 4*B + b] = a28
            a29 = c[c4 + B + b]  # d
            a30 = a27 == 0.0
            a31 = exp(t3*a29 - (0.0 if a30 else a28))
            w[w1 + 5*B + b] = a31
            a32 = c[c4 + 4*B + b]
            a33 = w[w1 + 3*B + b]
            a21 += a32*a33*a31
            a34 = c[c4 + 2*B + b]  # t
            a22 += a34*a33*a31
            a23 += c[c4 + 8*B + b]*a33*a31
            a35 = w[w1 + 2*B + b]*a31
            a24 += t14*a29*a35
            a25 += t26*a29*a35
            a26 += t34*a29*a35
            a36 = 0.0 if a30 else a27*a28*t24
            w[w1 + 7*B + b] = a36*a35
            a37 = w[w1 + B + b]
            w[w1 + 14*B + b] = a34*a37*a31
            w[w1 + 24*B + b] = a32*a37*a31
            w[w1 + 11*B + b] = a36
        for b in range(B):
            a38 = 0.0
            for i in range(N):
                ib = i*B + b
                a39 = c[c5 + ib]  # coefficient
                a38 += u[i]*a39
            w[w1 + 23*B + b] = a38
        a40 = t10*t39
        a41 = t21*t39
        a42 = w[3]
        a43 = t21*t10*(t39*t39)
        a44 = T*t39
        a45 = t18*t39
        a46 = t21*t51*t39
        for a in range(A):
            a47 = 0.0
            a48 = 0.0
            for i in range(N):
                ia = i*A + a
                a49 = w[w4 + 2*AN + ia]
                a50 = u[i]
                a47 += max(n[i], 1e-30)*a49 + a50*w[w4 + ia]
                a48 += a50*a49
            w[w5 + 5*A + a] = a47
            w[w5 + 6*A + a] = a48
        a51 = 0.0
        a52 = 0.0
        a53 = 0.0
        a54 = 0.0
        for i in range(N):
            a55 = c[c2 + 2*N + i]
            a56 = u[i]
            a57 = max(n[i], 1e-30)
            a58 = w[w2 + 55*N + i]
            a51 += a55*(w[w2 + N + i]*a56 + a57*a58)
            a59 = w[w2 + 59*N + i]
            a52 += w[w2 + 2*N + i]*a56 + a57*a59
            a53 += a57*w[w2 + 58*N + i] + a56*a59*2.0
            a54 += a55*(a57*w[w2 + 56*N + i] + a56*a58*2.0)
        for i in range(N):
            a60 = max(n[i], 1e-30)
            a61 = 0.0
            a62 = u[i]
            a63 = 0.0
            a64 = 0.0
            a65 = c[c2 + 2*N + i]
            a66 = 0.0
            a67 = 0.0
            a68 = 0.0
            for j in range(N):
                ji = j*N + i
                ij = i*N + j
                a69 = max(n[j], 1e-30)
                a70 = c[c3 + 9*NN + ji]
                a71 = w[w3 + NN + ij]
                a72 = a60 + a69
                a73 = c[c3 + 6*NN + ji]
                a74 = a73*a71*a60
                a75 = 1.0 if i == j else 0.0
                a76 = a71*(a60 + a72*(1.0 - a74))*a70 + w[w2 + 4*N + j]*a75
                a61 += a69*a76
                a77 = u[j]
                a78 = a62 + a77
                a79 = a60*a78
                a80 = a62*a72
                a81 = -a79 - a80
                a82 = a77 + a62*a73
                a83 = a70*a71*(a62 + a78 + a71*(a73*a81 + (a72*(2.0*a74 - 1.0) - a60)*a82)) + w[w2 + 63*N + j]*a75
                a63 += a77*a76 + a69*a83
                a84 = 4.0*a79 + 4.0*a80
                a85 = w[w2 + 64*N + j]*a75
                a86 = a71*a71*a70*(a82*(a71*(a73*a84 + (2.0*a60 + a72*(2.0 - 6.0*a74))*a82) - 2.0*a62 - 2.0*a78) - a73*a78*a62*2.0) + a85
                a64 += a69*a86 + a77*a83*2.0
                a87 = c[c3 + 4*NN + ji]
                a88 = w[w3 + ji]
                a89 = c[c3 + 5*NN + ij]
                a90 = a89*a88*a60
                a91 = a88*(a60 + a72*(1.0 - a90))*a87*a65 + w[w2 + 3*N + j]*a75
                a66 += w[w2 + j]*a91
                a92 = c[c2 + 2*N + j]
                a93 = a77 + a62*a89
                a94 = a87*a88*(a62 + a78 + a88*(a89*a81 + (a72*(2.0*a90 - 1.0) - a60)*a93))*a65 + w[w2 + 65*N + j]*a75
                a95 = a88*a88*a87*(a93*(a88*(a89*a84 + (2.0*a60 + a72*(2.0 - 6.0*a90))*a93) - 2.0*a62 - 2.0*a78) - a89*a78*a62*2.0)*a65
                a67 += a92*(a77*a94*2.0 + a69*(a95 + w[w2 + 66*N + j]*a75))
                a68 += a92*(a77*a91 + a69*a94)
            w[w2 + 6*N + i] = a61
            w[w2 + 67*N + i] = a63
            w[w2 + 68*N + i] = a64
            w[w2 + 5*N + i] = a66
            w[w2 + 69*N + i] = a67
            w[w2 + 70*N + i] = a68
        for a in range(A):
            a96 = 0.0
            a97 = 0.0
            a98 = 0.0
            a99 = 0.0
            b0 = 0.0
            b1 = 0.0
            for d in range(D):
                ad = a*D + d
                b2 = c[c7 + ad]  # departure_term
                a96 += w[w6 + 5*D + d]*b2
                a97 += w[w6 + 8*D + d]*b2
                a98 += w[w6 + 9*D + d]*b2
                a99 += w[w6 + 14*D + d]*b2
                b0 += w[w6 + 15*D + d]*b2
                b1 += w[w6 + 16*D + d]*b2
            w[w5 + A + a] = a96
            w[w5 + 3*A + a] = a97
            w[w5 + 4*A + a] = a98
            w[w5 + 7*A + a] = a99
            w[w5 + 8*A + a] = b0
            w[w5 + 9*A + a] = b1
        for i in range(N):
            b3 = 0.0
            b4 = 0.0
            for b in range(B):
                ib = i*B + b
                b5 = c[c5 + ib]  # coefficient
                b3 += w[w1 + 14*B + b]*b5
                b4 += w[w1 + 24*B + b]*b5
            w[w2 + 53*N + i] = b3
            w[w2 + 71*N + i] = b4
        b6 = 2.0*t40 + a51
        b7 = t11*(t6*(-t13 - 2.0*a41) + b6)
        b8 = 2.0*t41 + 0.125*a52
        b9 = a42*b8 - t27*a40
        b10 = t0*b9 - t1*t17
        b11 = t22*(t27*(-t23 - a41) + b8)
        b12 = 2.0*t42 + 0.125*a53
        b13 = t27*a43*2.0 + a42*b12 - a40*b8*2.0
        b14 = t1*t25*2.0 + t0*b13 - t17*b9*2.0
        b15 = b10*b10
        b16 = t22*(b12 + t39*(t27*(2.0*t23 + 2.0*a41) - 2.0*b8)*t21 + t16*(2.0*t28 - 2.0*b8)*t0)
        b17 = b11*b11
        b18 = 2.0*t43 + a54
        b19 = t11*(b18 + t39*(t6*(4.0*t13 + 6.0*a41) - 4.0*b6)*t21 + t12*(t9*t6*t12*2.0 - 2.0*b6)*t9)
        b20 = t8*b7
        b21 = t31*b7
        b22 = t31*b19
        b23 = T*t5*b7
        b24 = -(t35*(t27*(-2.0*t23 - a41) + b8))
        b25 = -(t35*(b12 + t39*(t27*(4.0*t23 + 2.0*a41) - 2.0*b8)*t21 + t16*(6.0*t28 - 4.0*b8)*t0))
        b26 = t10*(2.0*b8 - 4.0*a45)
        b27 = t10*(t39*(4.0*b8 - 6.0*a45)*t21 - b12)
        b28 = t28 - b8
        b29 = t16*(2.0*b8 - 2.0*t28)*t0 - b12
        b30 = 4.0*b8 - 4.0*t28
        b31 = t10*(2.0*a45 - b8)
        b32 = a22*b18
        b33 = t7*b6
        b34 = b22 + b7*(2.0*a44 + t4*(t12 - t33*b6))
        b35 = t51*b18
        for d in range(D):
            b36 = 0.0
            b37 = 0.0
            for a in range(A):
                ad = a*D + d
                b38 = c[c7 + ad]  # departure_term
                b36 += w[w5 + 5*A + a]*b38
                b37 += w[w5 + 6*A + a]*b38
            w[w6 + 10*D + d] = b36
            w[w6 + 11*D + d] = b37
        b39 = 0.0
        b40 = 0.0
        b41 = 0.0
        b42 = 0.0
        b43 = 0.0
        b44 = 0.0
        b45 = 0.0
        for b in range(B):
            b46 = c[c4 + 2*B + b]  # t
            b47 = w[w1 + B + b]
            b48 = b46*b47
            b49 = w[w1 + 5*B + b]
            b50 = b48*b49
            b51 = w[w1 + 23*B + b]
            b52 = w[w1 + b]
            b53 = c[c4 + B + b]  # d
            b54 = t14*b53
            b55 = c[c4 + b]  # c
            b56 = b55 == 0.0
            b57 = w[w1 + 4*B + b]
            b58 = b55*b57*t24
            b59 = b10*b54 - (0.0 if b56 else b11*b58)
            b60 = b52*b59
            b61 = b51 + b60
            b39 += b50*b61
            b62 = t26*b53
            b63 = c[c4 + 3*B + b]*b57*t29
            b64 = b14*b54 - b15*b62 - (0.0 if b56 else b16*b58 + b17*b63)
            b40 += b50*(b52*b64 + b59*(2.0*b51 + b60))
            b41 += c[c4 + 4*B + b]*b47*b49*b61
            b65 = b47*(b51 + b46*b52*b20)
            b66 = w[w1 + 2*B + b]
            b67 = b66*b59
            b68 = b49*(b65 + b67)
            b42 += b54*b68
            b69 = b49*(b48*(b21*b51*2.0 + b52*(b22 + b7*(2.0*a44 + t4*(t12 + t33*(b23*b46 - b6)))))*t30 + b66*b64 + b59*(2.0*b65 + b67))
            b43 += b54*b69
            b44 += b62*b68
            b70 = w[w1 + 11*B + b]
            b71 = 0.0 if b56 else b24
            b72 = 0.0 if b56 else t36
            b73 = 0.0 if b56 else b11*b63
            b74 = b66*b49
            b75 = 0.0 if b56 else b16*b63 + c[c4 + 6*B + b]*b57*t37*b17
            b45 += (b70*b71*2.0 + b72*b73*2.0)*b68 + b74*(b70*(0.0 if b56 else b25) + b71*b73*2.0 + b72*b75) + b72*b70*b69
            w[w1 + 25*B + b] = b47*b49*(b59*b59 + b64)
            w[w1 + 26*B + b] = b74*b73*-2.0 - b70*b68*2.0
            w[w1 + 27*B + b] = -(b74*b75) - b73*b68*2.0 - b70*b69
            w[w1 + 28*B + b] = b50*b59
        for i in range(N):
            b76 = c[c2 + 3*N + i]
            b77 = u[i]
            b78 = max(n[i], 1e-30)
            b79 = t23*b78
            b80 = w[w2 + 59*N + i] + w[w2 + 67*N + i]
            b81 = b76*b78
            b82 = w[w2 + 2*N + i] + w[w2 + 6*N + i]
            b83 = t23*b82
            w[w2 + 72*N + i] = t22*(b76*(2.0*b77 - 2.0*b79) + 0.125*b80 + t21*(b28 + t39*(2.0*t18 - 2.0*b81 - 0.125*b82)) - 0.125*b83)
            w[w2 + 7*N + i] = t22*(2.0*b81 + 0.125*b82 - t18)
            b84 = b76*(4.0*b79 - 4.0*b77)
            b85 = t21*(b29 + t39*(b84 + 0.25*b83 + t21*(b30 + t39*(4.0*b81 + 0.25*b82 - 6.0*t18)) - 0.25*b80))
            w[w2 + 73*N + i] = t22*(0.125*(w[w2 + 58*N + i] + w[w2 + 68*N + i]) + t23*(b84 + 0.25*b83 - 0.25*b80) + b85)
        for i in range(N):
            b86 = 0.0
            for a in range(A):
                ia = i*A + a
                b86 += w[w5 + A + a]*(w[w4 + ia] + w[w4 + AN + ia])
            w[w2 + 8*N + i] = b86
        for a in range(A):
            b87 = w[w5 + 3*A + a]
            b88 = w[w5 + 4*A + a]
            w[w5 + 10*A + a] = b20*b87 + b10*b88
            b89 = w[w5 + 7*A + a]
            w[w5 + 11*A + a] = b14*b88 + b10*(b20*b89 + b10*w[w5 + 8*A + a]) + t30*(b34*b87 + b21*(b20*w[w5 + 9*A + a] + b10*b89))
        b90 = t8*a21*b7 + b39
        b91 = b40 + t30*(t31*a21*b19 + b7*(T*a21*t39*2.0 + t4*(a21*t12 + T*(b41 + (t8*a23*b7 + b41) - t7*a21*b6))))
        b92 = b42 - a25*b10
        b93 = b43 + b10*(-b44 - (b44 - a26*b10*2.0)) - a25*b14
        b94 = 0.0
        b95 = 0.0
        b96 = 0.0
        b97 = 0.0
        b98 = 0.0
        b99 = 0.0
        d0 = 0.0
        d1 = 0.0
        d2 = 0.0
        for d in range(D):
            d3 = w[w6 + D + d]
            d4 = c[c6 + 7*D + d]*d3
            d5 = w[w6 + 4*D + d]
            d6 = d4*d5
            d7 = w[w6 + 10*D + d]
            b94 += d6*d7
            d8 = w[w6 + 11*D + d]
            b95 += d6*d8
            d9 = w[w6 + 6*D + d]
            b96 += d4*d9*d7
            b97 += c[c6 + 8*D + d]*d3*d5*d7
            d10 = c[c6 + 5*D + d]  # departure_n
            d11 = c[c6 + 6*D + d]  # departure_t
            d12 = w[w6 + d]
            d13 = d3*(d7 + d11*d12*b20)*d10
            b98 += d9*d13
            d14 = d3*(2.0*d8 + d11*(b21*d7*2.0 + d12*(b22 + b7*(2.0*a44 + t4*(t12 + t33*(b23*d11 - b6)))))*t30)*d10
            b99 += d9*d14
            d0 += w[w6 + 12*D + d]*d13
            d1 += d5*d13
            d2 += d5*d14
        for i in range(N):
            d15 = w[w2 + 72*N + i]
            d16 = w[w2 + 7*N + i]
            d17 = w[w2 + 73*N + i]
            d18 = 0.0
            d19 = 0.0
            for b in range(B):
                ib = i*B + b
                d20 = c[c5 + ib]  # coefficient
                d21 = c[c4 + b]  # c
                d22 = d21 == 0.0
                d18 += w[w1 + 25*B + b]*d20 + w[w1 + 26*B + b]*(0.0 if d22 else d15) + w[w1 + 27*B + b]*(0.0 if d22 else d16) - w[w1 + 7*B + b]*(0.0 if d22 else d17)
                d19 += w[w1 + 28*B + b]*d20
            w[w2 + 74*N + i] = d18
            w[w2 + 75*N + i] = d19
        for i in range(N):
            d23 = 0.0
            d24 = 0.0
            for a in range(A):
                ia = i*A + a
                d25 = w[w5 + 10*A + a]
                d26 = w[w4 + 2*AN + ia] + w[w4 + 3*AN + ia]
                d27 = w[w4 + ia] + w[w4 + AN + ia]
                d23 += d25*d26*2.0 + w[w5 + 11*A + a]*d27
                d24 += w[w5 + A + a]*d26 + d25*d27
            w[w2 + 76*N + i] = d23
            w[w2 + 77*N + i] = d24
        d28 = b94 + t8*t49*b7 + t50*b10
        d29 = t12*(2.0*b90 + t9*(-2.0*a22 - a42*t51*2.0)*t12 + a42*d28*2.0 - t51*a40*2.0)*t9
        d30 = t30*(t31*t49*b19 + b7*(T*t49*t39*2.0 + t4*(t49*t12 + T*(b97 + (b97 + t8*t54*b7 + t52*b10) - t7*t49*b6))))
        d31 = 2.0*b95 + t50*b14 + b10*(b96 + (b96 + t8*t52*b7 + t53*b10)) + d30
        d32 = b98 + t56*b10
        d33 = -(t15*(b9 - 2.0*t32))*(2.0*b92 + a42*d32*2.0 - t55*a40*2.0)
        d34 = b99 + t56*b14 + b10*(d0 + (d0 + t57*b10))
        d35 = -(t1*t15)*(t55*a43*2.0 + b93 + a42*d34 - a40*d32*2.0)
        d36 = t21*(t39*(4.0*b90 + t21*((-4.0*a22 - t21*t58*6.0)*t39 + 4.0*(d1 + t59*b10))) - (d2 + t59*b14 + b10*(b98 + d32))) - 2.0*b91
        d37 = t21*d36
        d38 = t21*(t39*(4.0*d28 - 4.0*a46)*t21 - 2.0*d31)
        d39 = t21*(2.0*a46 - 2.0*d28)
        for i in range(N):
            d40 = c[c2 + 3*N + i]
            d41 = max(n[i], 1e-30)
            d42 = d40*d41
            d43 = w[w2 + 2*N + i] + w[w2 + 6*N + i]
            d44 = a40*d41
            d45 = u[i]
            d46 = a42*d45
            d47 = a40*d43
            d48 = w[w2 + 59*N + i] + w[w2 + 67*N + i]
            d49 = a42*d48
            d50 = t0*(b27 + d40*(a43*d41*4.0 - a40*d45*4.0) + a43*d43*0.25 + a42*(w[w2 + 58*N + i] + w[w2 + 68*N + i])*0.125 - a40*d48*0.25)
            d51 = t25*(a42*(4.0*d42 + 0.25*d43) - 2.0*t38) + t17*(b26 + d40*(4.0*d44 - 4.0*d46) + 0.25*d47 - 0.25*d49) + d50
            d52 = t17*(t38 + a42*(-2.0*d42 - 0.125*d43)) + t0*(b31 + d40*(2.0*d46 - 2.0*d44) + 0.125*d49 - 0.125*d47)
            d53 = t0*(a42*(2.0*d42 + 0.125*d43) - t38)
            d54 = c[c2 + i]  # Tc
            d55 = d54*d41
            d56 = c[c2 + 2*N + i]
            d57 = d56*w[w2 + N + i] + w[w2 + 5*N + i]
            d58 = 2.0*d55 + d57
            d59 = a43*(t51*(t7*d58 - 2.0*t21) + w[w2 + 8*N + i] + t55*d53)
            d60 = d56*w[w2 + 56*N + i] + w[w2 + 69*N + i]
            d61 = d56*w[w2 + 55*N + i] + w[w2 + 70*N + i]
            d62 = w[w2 + 53*N + i]
            d63 = w[w2 + 75*N + i]
            d64 = t4*(b22*d62 + b7*(a44*d62*2.0 + t4*(t12*d62 + T*(d63 + (b20*w[w2 + 71*N + i] + d63)))))
            d65 = -2.0*d55 - d57
            d66 = b33*d57
            d67 = b33*d41
            d68 = 2.0*d66 + d54*(4.0*d67 - 4.0*d45) - 2.0*d61
            d69 = -4.0*d55 - 2.0*d57
            d70 = d54*(b90*d45*4.0 + b91*d41*2.0)
            d71 = t7*(a22*d60 + b90*d61*2.0 + d64 + b91*d57 + t7*(b32*d65 + b6*(a22*d68 + b90*d69 - b23*d62)) + d70)
            d72 = t7*(t51*d60 + d28*d61*2.0 + d31*d57 + t7*(b35*d65 + b6*(t51*d68 + d28*d69)) + d54*(d28*d45*4.0 + d31*d41*2.0))
            d73 = a42*(d38 + t55*d51 + d32*d52*2.0 + d34*d53 + w[w2 + 76*N + i] + d72)
            d74 = a40*(d39 + t55*d52 + d32*d53 + t7*(t51*(d61 + d54*(2.0*d45 - 2.0*d67) - d66) + d28*d58) + w[w2 + 77*N + i])
            vector[i] = d37 + a24*d51 + w[w2 + 74*N + i] + b92*d52*2.0 + b93*d53 + 2.0*d59 + d71 + d73 - 2.0*d74
        scalar[0] = t9*(a40*d28*2.0 + d29 - t51*a43*2.0 - b91 - a42*d31)  # F_uuT
        scalar[1] = (a24 + a42*t55)*-(t15*(b13 + t16*(6.0*t32 - 4.0*b9)*t0)) + d33 + d35 - b45  # F_uuV


OPERATIONS = Helmholtz.OPERATIONS
