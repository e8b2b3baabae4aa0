# For FetchContent and add_subdirectory: builds the C library with the .NET SDK and defines srgrand::srgrand.
cmake_minimum_required(VERSION 3.16)
project(srgrand C)

string(TOLOWER "${CMAKE_SYSTEM_NAME}/${CMAKE_SYSTEM_PROCESSOR}" platform)
if(platform MATCHES "^linux/(x86_64|amd64)$")
  set(default_target linux-x64)
elseif(platform MATCHES "^linux/(aarch64|arm64)$" AND CMAKE_SIZEOF_VOID_P EQUAL 8)
  set(default_target linux-arm64)
elseif(platform MATCHES "^linux/(arm|aarch64)")
  set(default_target linux-arm)
elseif(platform MATCHES "^generic(-elf)?/(arm|cortex)")
  set(default_target cortex-m)
endif()

set(SRGRAND_TARGET "${default_target}" CACHE STRING "linux-x64, linux-x64-avx2, linux-arm64, linux-arm or cortex-m")
if(NOT SRGRAND_TARGET)
  message(FATAL_ERROR "srgrand has no default for ${platform}. Set SRGRAND_TARGET to one of those in docs/c-library.md.")
endif()

find_program(SRGRAND_DOTNET dotnet HINTS ENV DOTNET_ROOT NO_CMAKE_FIND_ROOT_PATH)
if(NOT SRGRAND_DOTNET)
  message(FATAL_ERROR "Building srgrand needs the .NET 10 SDK. Install it, or use a built archive with find_package(srgrand).")
endif()

set(package "${CMAKE_CURRENT_BINARY_DIR}/${SRGRAND_TARGET}")
file(GLOB_RECURSE sources CONFIGURE_DEPENDS shared/*.cs native-aot/Library/* native-aot/Packer/*)
add_custom_command(
  OUTPUT "${package}/lib/libsrgrand.a"
  COMMAND "${SRGRAND_DOTNET}" msbuild native-aot/Library/Srgrand.Native.csproj -nologo -v:quiet -restore -nodeReuse:false -t:CompileNative
          -p:UseSharedCompilation=false -p:RunAnalyzers=false "-p:NativeTarget=${SRGRAND_TARGET}" "-p:NativeOutput=${package}"
          "-p:ArtifactsPath=${CMAKE_CURRENT_BINARY_DIR}/artifacts"
  DEPENDS ${sources}
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
  COMMENT "Compiling srgrand for ${SRGRAND_TARGET}"
  VERBATIM)
add_custom_target(srgrand_archive ALL DEPENDS "${package}/lib/libsrgrand.a")

add_library(srgrand::srgrand STATIC IMPORTED GLOBAL)
set_target_properties(srgrand::srgrand PROPERTIES
  IMPORTED_LOCATION "${package}/lib/libsrgrand.a"
  INTERFACE_INCLUDE_DIRECTORIES "${CMAKE_CURRENT_SOURCE_DIR}/native-aot/include")
add_dependencies(srgrand::srgrand srgrand_archive)
