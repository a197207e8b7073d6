import sys

for name, value in [("a list", []), ("None", None)]:
    before = sys.getrefcount(value)
    owners = [value] * 1000
    print(name, "gains", sys.getrefcount(value) - before)
