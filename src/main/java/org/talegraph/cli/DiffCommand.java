package org.talegraph.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.talegraph.cli.terminal.StoreOption;
import org.talegraph.cli.terminal.Terminal;
import org.talegraph.cli.terminal.TextOrJson;
import org.talegraph.diff.DiffPrinter;
import org.talegraph.disk.Fault;
import org.talegraph.disk.Seal;
import org.talegraph.release.ReleaseFiles;
import org.talegraph.source.ReleaseId;
import org.talegraph.store.StoreCheck;
import org.talegraph.store.StoreFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "diff",
    header = "Show the records that were added, removed and changed between two releases.",
    description = "It works beside a running server.")
final class DiffCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin StoreOption store;

  @Parameters(index = "0", paramLabel = "OLD", description = "The id of the earlier release.")
  String before;

  @Parameters(index = "1", paramLabel = "NEW", description = "The id of the later release.")
  String after;

  @Option(names = "--format", paramLabel = "text|json", description = "Default: text")
  TextOrJson format = TextOrJson.TEXT;

  @Override
  public Integer call() throws IOException {
    StoreFolder folder = store.inspect();
    Path was = folder.release(folder.catalog().require(new ReleaseId(before)));
    Path is = folder.release(folder.catalog().require(new ReleaseId(after)));
    for (Path release : folder.isOutdated() ? List.<Path>of() : List.of(was, is)) {
      List<Fault> faults = ReleaseFiles.check(release, Seal.Depth.SIZES);
      if (!faults.isEmpty()) {
        throw StoreCheck.refusal(
            "Release %s is damaged. Run talegraph repair."
                .formatted(release.equals(was) ? before : after),
            faults);
      }
    }
    if (format == TextOrJson.JSON) {
      DiffPrinter.json(was, is, Terminal.of(spec).out());
    } else {
      DiffPrinter.text(was, is, Terminal.of(spec).out());
    }
    return 0;
  }
}
