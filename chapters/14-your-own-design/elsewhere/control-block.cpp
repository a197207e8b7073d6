#include <cstdio>
#include <cstdlib>
#include <memory>

struct Image { char pixels[1000]; };

// Every allocation goes through these, so we can watch.
void* operator new(std::size_t size) {
  std::printf("  allocate %zu bytes\n", size);
  return std::malloc(size);
}
void operator delete(void* block) noexcept { std::puts("  free"); std::free(block); }
void operator delete(void* block, std::size_t) noexcept { operator delete(block); }

void outlive(std::shared_ptr<Image> strong) {
  std::weak_ptr<Image> weak = strong;
  std::puts("  the last strong handle goes");
  strong.reset();
  std::puts("  the last weak handle goes");
}

int main() {
  std::puts("from new:");
  outlive(std::shared_ptr<Image>(new Image));
  std::puts("from make_shared:");
  outlive(std::make_shared<Image>());
}
