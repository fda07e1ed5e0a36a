"""The benchmark: speed beside other libraries, and answers judged by independent code. Start it with run.py."""
