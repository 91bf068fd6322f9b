#include <core/api/blocking.h>
#include <core/io/project_file.h>

#include <iostream>

int main(int argc, char** argv) {
    const trunkline::Project project = trunkline::io::loadProject(argv[argc - 1]);
    const trunkline::api::BlockingSummary summary = trunkline::api::analyseBlocking(project);
    std::cout << project.name << ": mean blocking " << summary.blocking.mean << ", corrected "
              << summary.best.blocking.mean.value << '\n';
}
