/* Nothing is lost to an output. */
#include "tests/support.h"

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

CU_TestInfo output_tests[] = {
    TEST(an_output_may_not_be_an_input),
    TEST(names_of_descriptors_are_written_through),
    TEST(odd_targets_are_respected),
    TEST(an_interrupt_leaves_no_draft),
    CU_TEST_INFO_NULL,
};
