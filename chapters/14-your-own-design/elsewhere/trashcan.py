class Last:
    def __del__(self):
        print("the far end is destroyed")

chain = Last()
for _ in range(1_000_000):
    chain = [chain]
del chain
print("del has returned")
