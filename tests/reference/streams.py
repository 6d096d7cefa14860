"""The random streams, written from docs/reproducibility.md in plain integers."""
import math

MASK = 2**64 - 1
GAMMA = 0x9E3779B97F4A7C15


def mix(z):
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9 & MASK
    z = (z ^ z >> 27) * 0x94D049BB133111EB & MASK
    return z ^ z >> 31


def output(key, position):
    return mix(key + (position + 1) * GAMMA & MASK)


def child(key, *path):
    for index in path:
        key = output(mix(key), index)
    return key


def rotate(word, bits):
    return (word << bits | word >> 64 - bits) & MASK


class Stream:
    def __init__(self, key, replicate):
        origin = key + 64 * replicate * GAMMA & MASK
        self.lanes = [[output(origin, 8 * i + lane) for i in range(4)] for lane in range(8)]
        self.spare_key, self.spares, self.unused = output(origin, 32), 0, []

    def step(self):
        words = []
        for s in self.lanes:
            words.append(rotate(s[0] + s[3] & MASK, 23) + s[0] & MASK)
            shifted = s[1] << 17 & MASK
            s[2] ^= s[0]
            s[3] ^= s[1]
            s[1] ^= s[2]
            s[0] ^= s[3]
            s[2] ^= shifted
            s[3] = rotate(s[3], 45)
        return words

    def halves(self, count):
        return [half for _ in range(-(-count // 16)) for word in self.step() for half in (word & 0xFFFFFFFF, word >> 32)][:count]

    def indices(self, count, bound):
        indices = []
        for x in self.halves(count):
            while x * bound % 2**32 < 2**32 % bound:
                x = output(self.spare_key, self.spares) >> 32
                self.spares += 1
            indices.append(x * bound >> 32)
        return indices

    def words(self, count):
        return [word for _ in range(-(-count // 8)) for word in self.step()][:count]

    def uniforms(self, count):
        return [((word >> 12) + 0.5) / 2**52 for word in self.words(count)]

    def normals(self, count):
        normals = []
        while len(normals) < count:
            for word in self.step():
                u, v = (((half ^ 2**31) - 2**31 + 0.5) / 2**31 for half in (word & 0xFFFFFFFF, word >> 32))
                s = u * u + v * v
                normals += [x * math.sqrt(-2 * math.log(s) / s) for x in (u, v) if s < 1]
        return normals[:count]

    def marks(self, count, threshold):
        return [byte < threshold for word in self.words(-(-count // 8)) for byte in word.to_bytes(8, "little")][:count]

    def subset(self, size, count):
        marks = self.marks(count, min(255, (256 * size + count // 2) // count))
        wanted = sum(marks) < size
        while sum(marks) != size:
            marks[self.below(count)] = wanted
        return [row for row in range(count) if marks[row]]

    def word(self):
        self.unused = self.unused or self.step()
        return self.unused.pop(0)

    def uniform(self):
        return (self.word() >> 11) / 2**53

    def below(self, bound):
        product = self.word() * bound
        while product & MASK < 2**64 % bound:
            product = self.word() * bound
        return product >> 64


def stream(replicate, seed=42, path=()):
    return Stream(child(output(seed & MASK, 0), *path), replicate)


print("stream.iid.0", *stream(0).indices(10, 10))
print("stream.iid.9998", *stream(9998).indices(37, 37))
print("stream.negative", *stream(1, seed=-5).indices(37, 37))
print("stream.redrawn", *stream(3).indices(1100, 3 * 2**29)[-90:])
print("stream.nested", *stream(2, path=(2, 5)).indices(10, 10))
singles = stream(7)
print("stream.singles", *(singles.uniform() for _ in range(9)), *(singles.below(1000) for _ in range(9)))
print("stream.sample", *stream(2, path=(1, 1)).indices(10, 10))
strata = stream(2)
print("stream.strata", *strata.indices(4, 4), *(4 + index for index in strata.indices(6, 6)))
logs = [math.log(u) for u in stream(2).uniforms(10)]
print("stream.bayesian", *(10 * log / sum(logs) for log in logs))
print("stream.subset", *stream(2).subset(30, 100))
smoothed = stream(2)
print("stream.smoothed", *[index + noise for index, noise in zip(smoothed.indices(300, 300), smoothed.normals(300))][-10:])
print("stream.signs", *(2 * (word >> bit & 1) - 1 for word in stream(2).words(2) for bit in range(64)))
blocks, rows = stream(2), []
while len(rows) < 150:
    for start, u in zip(blocks.indices(64, 150), blocks.uniforms(64)):
        rows += [(start + i) % 150 for i in range(1 + int(math.log(u) / math.log(1 - 1 / 1.5)))]
print("stream.stationary", *rows[:150])
print("stream.moving", *[start + i for start in stream(2).indices(4, 8) for i in range(3)][:10])


def balanced(b, i, replicates, n):
    keys = [child(output(42, 0), 3, r) for r in range(8)]
    for r in range(4):
        b = (b + (output(keys[2 * r], i) * replicates >> 64)) % replicates
        i = (i + (output(keys[2 * r + 1], b) * n >> 64)) % n
    return i


print("stream.balanced", *(balanced(2, i, 999, 10) for i in range(10)))


def poisson(family, identity, b):
    key = output(child(output(42, 0), 4, family), identity)
    u = output(key, b // 4) >> 16 * (b % 4) & 0xFFFF
    cells = [65536 / math.e / math.factorial(k) for k in range(25)]
    thresholds = [sum(int(c) for c in cells[:k + 1]) for k in range(6)]
    if u < thresholds[-1]:
        return sum(u >= threshold for threshold in thresholds)
    left = (output(mix(key), b) >> 11) / 2**53 * (65536 - thresholds[-1])
    for k, c in enumerate(cells):
        left -= c % 1 if k <= 5 else c
        if left < 0:
            return k


print("stream.poisson", *(sum(poisson(0, 100 * part + i // 64, 64 + i % 64) * i for i in range(6400)) for part in range(10)))
text = 0
for unit in "us\u00e9r 7":
    text = output(text, ord(unit))
print("stream.keyed", *(poisson(1, text, b) for b in range(64)))
