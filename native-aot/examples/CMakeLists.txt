# cmake -B build -DCMAKE_PREFIX_PATH=path/to/artifacts/native/linux-x64 && cmake --build build
cmake_minimum_required(VERSION 3.16)
project(srgrand_examples C CXX)

find_package(srgrand 0.1 REQUIRED)

add_executable(repair_packet c/main.c c/repair.c)
target_link_libraries(repair_packet PRIVATE srgrand::srgrand)

add_executable(soft_decode cpp/main.cpp)
target_link_libraries(soft_decode PRIVATE srgrand::srgrand)
