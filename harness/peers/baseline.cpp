// The native baseline: std::next_permutation and Heap's algorithm, under the harness's consumers.
//   baseline emit ALGORITHM N                 writes every permutation, a byte an element
//   baseline probe ALGORITHM N                prints nanoseconds per permutation at a small size
//   baseline time ALGORITHM N CONSUMER WARM_UP_MS SAMPLE_MS [DISTANCES...]     prints JSON
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <numeric>
#include <string>
#include <vector>
#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

constexpr int maxCells = 32;

// The permutation must stand in memory, where the consumer must read it afresh.
inline void publish(const void* cells) { asm volatile("" : : "r"(cells) : "memory"); }

// On bytes, since it is much slower on int.
struct NextPermutation {
  using Cell = unsigned char;
  template <class Visit> [[gnu::noinline]] static void run(int n, Visit visit) {
    Cell cells[maxCells];
    std::iota(cells, cells + n, 0);
    do {
      publish(cells);
      visit(cells);
    } while (std::next_permutation(cells, cells + n));
  }
};

// The same steps as the kernel `heap`.
struct Heap {
  using Cell = int;
  template <class Visit> [[gnu::noinline]] static void run(int n, Visit visit) {
    Cell cells[maxCells];
    int steps[maxCells] = {};
    std::iota(cells, cells + n, 0);
    publish(cells);
    visit(cells);
    for (int level = 1; level < n;) {
      const int step = steps[level];
      if (step < level) {
        std::swap(cells[level], cells[level & 1 ? step : 0]);
        steps[level] = step + 1;
        level = 1;
        publish(cells);
        visit(cells);
      } else {
        steps[level++] = 0;
      }
    }
  }
};

volatile int matches;
int shortest = 1 << 30;

double nowMs() {
  using namespace std::chrono;
  return duration<double, std::milli>(steady_clock::now().time_since_epoch()).count();
}

double factorial(int n) { return n < 2 ? 1 : n * factorial(n - 1); }

// As in the JavaScript sampler: batches of sweeps, a warm-up, then samples in two halves.
template <class Sweep> void sample(int n, double warmUpMs, double sampleMs, Sweep sweep) {
  long batch = 1;
  const auto timeBatch = [&] {
    const double start = nowMs();
    for (long i = 0; i < batch; i++) sweep();
    return nowMs() - start;
  };
  for (const double end = nowMs() + warmUpMs;;) {
    if (timeBatch() < std::max(0.5, sampleMs / 40)) batch *= 2;
    else if (nowMs() >= end) break;
  }
  for (const char* half : {"{\"early\":[", "],\"late\":["}) {
    std::vector<double> samples;
    const double end = nowMs() + sampleMs / 2;
    do samples.push_back(timeBatch() * 1e6 / batch / factorial(n));
    while (nowMs() < end);
    for (size_t i = 0; i < samples.size(); i++) std::printf("%s%g", i ? "," : half, samples[i]);
  }
  std::printf("],\"shortest\":%d}\n", shortest);
}

template <class Algorithm> void perform(const std::vector<std::string>& words) {
  using Cell = typename Algorithm::Cell;
  const int n = std::stoi(words[3]);
  const auto touch = [n](const Cell* cells) {
    if (__builtin_expect(cells[0] == n, 0)) matches = matches + 1;
  };
  if (words[1] == "emit") {
    return Algorithm::run(n, [n](const Cell* cells) {
      unsigned char bytes[maxCells];
      std::copy(cells, cells + n, bytes);
      std::fwrite(bytes, 1, n, stdout);
    });
  }
  if (words[1] == "probe") {
    const int size = std::min(n, 10);
    const double start = nowMs();
    Algorithm::run(size, touch);
    std::printf("%g\n", (nowMs() - start) * 1e6 / factorial(size));
    return;
  }
  std::vector<int> matrix;
  for (size_t i = 7; i < words.size(); i++) matrix.push_back(std::stoi(words[i]));
  const auto scan = [n](const Cell* cells) {
    int sum = 0;
    for (int i = 0; i < n; i++) sum += cells[i];
    if (__builtin_expect(sum == n * (n - 1) / 2 + 1, 0)) matches = matches + 1;
  };
  const auto tour = [n, distances = matrix.data()](const Cell* cells) {
    int length = 0;
    for (int i = 0, from = cells[n - 1]; i < n; from = cells[i++]) length += distances[from * n + cells[i]];
    if (length < shortest) shortest = length;
  };
  const auto timeWith = [&](auto visit) {
    sample(n, std::stod(words[5]), std::stod(words[6]), [&] { Algorithm::run(n, visit); });
  };
  if (words[4] == "scan") timeWith(scan);
  else if (words[4] == "tour") timeWith(tour);
  else timeWith(touch);
}

int main(int count, char** arguments) {
#ifdef _WIN32
  _setmode(_fileno(stdout), _O_BINARY);
#endif
  const std::vector<std::string> words(arguments, arguments + count);
  if (words.size() < 4) return EXIT_FAILURE;
  if (words[2] == "heap") perform<Heap>(words);
  else perform<NextPermutation>(words);
}
