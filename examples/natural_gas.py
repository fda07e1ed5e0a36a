"""Fugacity coefficients, critical point and flash of a ten-component natural gas."""

from eosforge import thermo

# The Amarillo gas of AGA Report No. 8, in mole per cent.
gas = {
    "methane": 90.6724,
    "nitrogen": 3.1284,
    "carbon dioxide": 0.4676,
    "ethane": 4.5279,
    "propane": 0.8280,
    "isobutane": 0.1037,
    "n-butane": 0.1563,
    "isopentane": 0.0321,
    "n-pentane": 0.0443,
    "n-hexane": 0.0393,
}
mix = thermo.Mixture(list(gas), eos="PR")
print(mix)

state = mix.state(gas, T=300.0, P=6e6)
print(f"\n{state}")
for name, ln_phi in zip(mix.names, state.ln_phi, strict=True):
    print(f"  ln phi {name:15} {ln_phi:9.5f}")

print(f"\n{mix.critical_point(gas)}")

flash = mix.flash(gas, T=200.0, P=4e6)
print(f"\n{flash}")
print(" " * 17, *(f"{phase.label:>9}" for phase in flash.phases))
for place, name in enumerate(mix.names):
    print(f"  {name:15}", *(f"{phase.z[place]:9.6f}" for phase in flash.phases))
