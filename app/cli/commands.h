#pragma once

#include <string>
#include <vector>

namespace tuoguan::cli {

enum Exit { Clean = 0, Findings = 1, Failed = 2 };

/// All that the command line can say. Each command reads its own.
struct Options
{
    bool json = false;
    std::string file;
    std::vector<std::string> files;
    std::string ours;
    std::string theirs;
    std::string folder;
    std::string out;
    std::string book;
    std::string user;
    std::string date;
    std::string terms;
    bool open = false;
    std::string words;
    int notices = 0;
    int days = 0;
    bool statutory = false;
    int funds = 6;
    int positions = 24;
    int trades = 3;
};

void start(bool inEnglish);

// These throw desk::Refusal; `guarded` turns that into a message and an exit status.
Exit guarded(Exit (*command)(const Options&), const Options& options);

Exit inspectFile(const Options& options);
Exit reviewTables(const Options& options);
Exit testTableLimits(const Options& options);
Exit showTerms(const Options& options);
Exit addDays(const Options& options);
Exit replayFolder(const Options& options);
Exit verifyBook(const Options& options);
Exit runBook(const Options& options);
Exit showStatus(const Options& options);
Exit listNotices(const Options& options);
Exit runDemo(const Options& options);
Exit writeSample(const Options& options);

} // namespace tuoguan::cli
