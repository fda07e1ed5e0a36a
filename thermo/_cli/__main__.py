"""python -m eosforge.thermo._cli"""

from . import main

main()
