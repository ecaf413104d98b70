/* The command line of SCIP, for a library that comes without its program and headers. Its code for success is 1. */
int SCIPrunShell(int count, char **arguments, const char *settings);

int main(int count, char **arguments) {
  return SCIPrunShell(count, arguments, 0) != 1;
}
