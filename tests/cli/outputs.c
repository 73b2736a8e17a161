/* Nothing is lost to an output. */
#include "formats/output.h"
#include "tests/support.h"

#include <sys/wait.h>
#include <unistd.h>

#define CHECK "arcbend cases --samples 1 | arcbend measure > f.csv && arcbend check f.csv"
#define FIGURE "arcbend plot --quad 0,0,1,1,2,0 -o "

static void an_output_may_not_be_an_input(void) {
    shell("echo '<svg><path d=\"M0 0h1\"/></svg>' > d.svg; cp d.svg was.svg; ln d.svg hard.svg; ln "
          "-s d.svg soft.svg");
    EXPECT_RUN("arcbend plot d.svg -o d.svg", 2, "would overwrite the input d.svg");
    EXPECT_RUN("arcbend plot d.svg -o hard.svg", 2, "would overwrite");
    EXPECT_RUN("arcbend plot soft.svg -o ./d.svg", 2, "would overwrite");
    EXPECT_RUN("arcbend plot -o soft.svg < d.svg", 2, "on standard input");
    EXPECT_RUN("arcbend plot --font d.svg -o d.svg", 2, "would overwrite");
    EXPECT_RUN("arcbend measure d.svg >> d.svg", 2, "standard output goes to the input");
    EXPECT_RUN("cmp d.svg was.svg", 0, "");
    EXPECT_RUN(CHECK " --junit f.csv", 2, "would overwrite");
    EXPECT_RUN(CHECK " --json r --junit ./r", 2, "would both write");
}

static void names_of_descriptors_are_written_through(void) {
    static const char *const ways[] = {"/dev/stdout >> log", "- >> log", "log >> log",
                                       "/dev/fd/3 3>> log", "/dev/stderr 2>> log"};
    for (size_t i = 0; i < COUNT(ways); i++) {
        char *command =
            g_strconcat("echo old > log; " CHECK " --json ", ways[i],
                        " && echo $(head -2 log; tail -1 log; grep -c 'passed, ' log)", NULL);
        EXPECT_RUN(command, 0, "old { } 0\n");
        g_free(command);
    }
    EXPECT(g_str_has_suffix(shell(CHECK " --junit -")->out, "</testsuite>\n"));
    EXPECT_RUN(CHECK " --junit - 2>&1 > /dev/null", 0, "0 failed");
}

static void odd_targets_are_respected(void) {
    EXPECT_RUN("echo old > ro.svg; chmod 444 ro.svg; " FIGURE "ro.svg", 3, "Permission denied");
    EXPECT_RUN("cat ro.svg", 0, "old\n");
    EXPECT_RUN("mkdir in; ln -s ../new.svg in/link.svg; " FIGURE
               "in/link.svg && test -L in/link.svg -a -s new.svg",
               0, "");
    EXPECT_RUN("ln -s loop.svg loop.svg; " FIGURE "loop.svg", 3, "loop.svg");
    EXPECT_RUN("n=$(printf %0251d 0).svg; " FIGURE "$n && test -s $n", 0, "");
    EXPECT_RUN("echo > own.svg; chmod 600 own.svg; " FIGURE "own.svg; stat -c %a own.svg", 0,
               "600");
    EXPECT_RUN("mkdir small; cd small; (ulimit -f 1; " FIGURE "a.svg); echo $? $(ls -A) end", 0,
               "3 end");
}

static void an_interrupt_leaves_no_draft(void) {
    EXPECT_RUN("mkdir stop; cd stop; echo old > a.png; " FIGURE "a.png --dpi 2400 & "
               "until compgen -G '.arcbend-*' > /dev/null || ! kill -0 $!; do sleep 0.01; done; "
               "kill $!; wait $!; echo $? $(ls -A; head -c 3 a.png)",
               0, "143 a.png old\n");
}

#define ROUTE "arcbend route --from 0,0 --to 1,0 "

static void a_run_that_fails_replaces_nothing(void) {
    static const struct {
        const char *command;
        int status;
    } runs[] = {
        {ROUTE "-o k.svg --plot absent/p.png", 3},
        {ROUTE "-o absent/p.svg --plot k.svg", 3},
        {ROUTE "-o k.svg --plot new.png > /dev/full", 3},
        {CHECK " --plot k.svg --json new.json --junit absent/r.xml", 3},
        {"echo '<svg><text/><path d=\"M0 0h1\"/></svg>' | arcbend convert -o k.svg --strict", 1}};
    for (size_t i = 0; i < COUNT(runs); i++) {
        char *command = g_strdup_printf("rm -rf kept; mkdir kept; cd kept; echo old > k.svg; %s; "
                                        "s=$?; rm -f f.csv; echo $(ls -A; cat "
                                        "k.svg) end; exit $s",
                                        runs[i].command);
        EXPECT_RUN(command, runs[i].status, "k.svg old end\n");
        g_free(command);
    }
}

static void a_target_that_cannot_be_replaced_brings_back_the_others(void) {
    const char *const names[] = {"first", "second", "third"};
    shell("mkdir back; cd back; echo old > second");
    const pid_t child = fork();
    if (child == 0) {
        hold_drafts();
        bool is_written = chdir(scratch_path("back")) == 0;
        for (size_t i = 0; i < COUNT(names); i++) {
            output_file out;
            is_written =
                is_written && output_open(&out, names[i], &attentive) && output_commit(&out);
        }
        _exit(!(is_written && mkdir("first", 0777) == 0 && !publish_drafts(&attentive)));
    }
    int ending = -1;
    waitpid(child, &ending, 0);
    EXPECT(ending == 0);
    EXPECT_RUN("cd back; echo $(ls -A; cat second) end", 0, "first second old end\n");
}

static void limits_hold(void) {
    EXPECT_RUN("{ echo family,x0,y0,x1,y1,length; seq -f '%g,0,0,3,4,5' 1001; } > many.csv; "
               "head -1001 many.csv | arcbend check",
               0, "1000 families");
    EXPECT_RUN("arcbend check many.csv", 2,
               "many.csv:1002: '1001' is one family more than the limit");
    EXPECT_RUN("arcbend check --help", 0, "at most 1000 families");
    /* As vectors, these polygons would each be in the file. */
    EXPECT_RUN("seq -f '0,0,%g,9,7,7' 5001 | arcbend plot --polygons -o many.svg; grep -c '<path' "
               "many.svg | "
               "awk '{ exit $1 > 200 }'",
               0, "");
}

static void a_route_avoids_what_measure_reads(void) {
    EXPECT_RUN(
        "printf 'x0;y0;x1;y1\\n1.000;-500;1.000;500\\n' > wall.csv; arcbend route --from 0,0 "
        "--to 2000,0 --avoid wall.csv --decimal comma --minimize length --clearance 1e-3 --total",
        0, "ok");
    EXPECT_CLOSE(output_cell(0, "length"), 2 * hypot(1000, 500), 1e-5);
    EXPECT_RUN(
        "arcbend route --from -50,50 --to 150,50 --avoid $TOP/tests/data/fonts/arithmetic.otf "
        "--glyph A --minimize length --clearance 1e-4 --total",
        0, "ok");
    EXPECT_CLOSE(output_cell(0, "length"), 100 + 100 * sqrt(2), 1e-5);
    EXPECT_RUN(ROUTE "--text A", 2, "--text goes with a font");
}

/* PoCL has two devices here. */
#define WITH_FAULT(fault)                                                                          \
    "ASAN_OPTIONS=verify_asan_link_order=0 LD_PRELOAD=$PWD/driver.so POCL_DEVICES='basic "         \
    "pthread' FAULT=" fault " arcbend measure --quad 0,0,1,0,2,0 --backend opencl"

static void a_failed_device_is_reported_or_passed_over(void) {
    EXPECT_RUN("cc -shared -fPIC $(pkg-config --cflags OpenCL) $TOP/tests/hosts/faulty_driver.c -o "
               "driver.so",
               0, "");
    EXPECT_RUN(WITH_FAULT("commands"), 3,
               "clEnqueueNDRangeKernel returned -5 (CL_OUT_OF_RESOURCES)");
    EXPECT_RUN(WITH_FAULT("context") " --device 0", 3, "CL_DEVICE_NOT_AVAILABLE");
    EXPECT_RUN(WITH_FAULT("context"), 0, ",2,0\n");
    EXPECT_RUN(WITH_FAULT("build"), 0, ",2,0\n");
    EXPECT_RUN(WITH_FAULT("command"), 0, ",2,0\n");
}

CU_TestInfo output_tests[] = {
    TEST(a_run_that_fails_replaces_nothing),
    TEST(a_target_that_cannot_be_replaced_brings_back_the_others),
    TEST(limits_hold),
    TEST(a_route_avoids_what_measure_reads),
    TEST(a_failed_device_is_reported_or_passed_over),
    TEST(an_output_may_not_be_an_input),
    TEST(names_of_descriptors_are_written_through),
    TEST(odd_targets_are_respected),
    TEST(an_interrupt_leaves_no_draft),
    CU_TEST_INFO_NULL,
};
