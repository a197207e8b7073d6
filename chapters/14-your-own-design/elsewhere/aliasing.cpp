#include <cstdio>
#include <memory>

struct Image {
  int width = 640;
  ~Image() { std::puts("the image is destroyed"); }
};

int main() {
  auto image = std::make_shared<Image>();
  std::shared_ptr<int> width(image, &image->width);
  std::printf("a handle is %zu pointers\n", sizeof width / sizeof(void*));
  std::printf("owners: %ld\n", image.use_count());
  image.reset();
  std::printf("width: %d\n", *width);
}
