"""The random streams, written from docs/reference/random-streams.md in plain integers."""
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
    def __init__(self, key, replicate=0):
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


def binomial(uniforms, draws, part, whole):
    p = min(part, whole - part) / whole
    if draws * p < 10:
        events, left = 0, draws
        while draws and (left := left - math.floor(math.log(next(uniforms)) / math.log1p(-p)) - 1) >= 0:
            events += 1
    else:
        spread = math.sqrt(draws * p * (1 - p))
        b, mode = 1.15 + 2.53 * spread, math.floor((draws + 1) * p)
        a = -0.0873 + 0.0248 * b + 0.01 * p

        def log_mass(k):
            return k * math.log(p / (1 - p)) - math.lgamma(k + 1) - math.lgamma(draws - k + 1)

        while True:
            u, v = next(uniforms) - 0.5, next(uniforms)
            edge = 0.5 - abs(u)
            events = math.floor((2 * a / edge + b) * u + draws * p + 0.5)
            if 0 <= events <= draws and (edge >= 0.07 and v <= 0.92 - 4.2 / b or math.log(
                    v * (2.83 + 5.1 / b) * spread / (a / edge**2 + b)) <= log_mass(events) - log_mass(mode)):
                break
    return events if 2 * part <= whole else draws - events


def tally(counts, b):
    key, leaves, is_open = child(output(42, 0), 5, b), [], False
    for value, count in enumerate(counts):
        if count >= 64:
            leaves.append([value] * count)
        for _ in range(count if count < 64 else 0):
            if not is_open or len(leaves[-1]) == 1024:
                leaves.append([])
            leaves[-1].append(value)
            is_open = True
        is_open = count < 64
    drawn = [0] * len(counts)

    def deal(low, high, draws):
        middle, rows = (low + high) // 2, leaves[low]
        if high - low > 1:
            uniforms = (((output(child(key, 2 * middle), i) >> 12) + 0.5) / 2**52 for i in range(10**6))
            left = binomial(uniforms, draws, sum(map(len, leaves[low:middle])), sum(map(len, leaves[low:high])))
            deal(low, middle, left)
            deal(middle, high, draws - left)
        elif rows[0] == rows[-1]:
            drawn[rows[0]] += draws
        else:
            own = Stream(child(key, 2 * low + 1))
            for row in own.indices(draws, len(rows)) if len(rows) < 1024 else [
                    word >> shift & 1023 for word in own.words(-(-draws // 4)) for shift in (1, 17, 33, 49)][:draws]:
                drawn[rows[row]] += 1

    deal(0, len(leaves), sum(counts))
    return drawn


for b in range(2):
    print(f"stream.tally.{b}", *tally([3, 50000, 1, 2, 64] + [60] * 40 + [900, 7], b))

# Labels 0, 1, 2, 0, ... on 18 rows in two blocks, the even and the odd rows. It prints the rows group by group.
shuffler, dealt = stream(3), []
for block in (range(0, 18, 2), range(1, 18, 2)):
    labels = [row % 3 for row in block]
    for i in range(len(labels) - 1):
        j = i + shuffler.below(len(labels) - i)
        labels[i], labels[j] = labels[j], labels[i]
    dealt += zip(labels, block)
print("stream.groups", *(row for _, row in sorted(dealt, key=lambda pair: pair[0])))
