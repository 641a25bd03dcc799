package fairkmedian.app.cli;

import fairkmedian.app.analysis.Sweep;
import fairkmedian.app.analysis.TradeOff;
import fairkmedian.app.chart.TradeOffFigure;
import fairkmedian.files.cells.ReadOptions;
import fairkmedian.files.output.OutputFiles;
import fairkmedian.files.rows.LoadedRows;
import fairkmedian.support.message.Refusal;
import fairkmedian.weka.data.columns.RowFault;
import fairkmedian.weka.options.Options;
import fairkmedian.weka.options.Settings;
import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The command line of {@code FairnessTradeOff}. */
public final class TradeOffCommand implements Command {
    private TradeOffCommand() {}

    public static void main(String[] options) {
        Shell.run(new TradeOffCommand(), options);
    }

    @Override
    public String help(boolean withSynopsis) {
        Help help = new Help()
                .section("Tabulates the cost of fair k-median against delta and against k.")
                .option("-t <file>", "The data: CSV, an .xlsx workbook, ARFF or another of Weka's formats.")
                .option(
                        "-deltas <list>",
                        "The deltas to try with -N, or none.\n(default: 0,0.05,0.1,0.2,0.3,0.5,0.7 and -delta)")
                .option(
                        "-ks <list>",
                        "The values of k to try with -delta, such as 2-6,10, or none.\n(default: 2,3,4,6,8,10 and -N)");
        return ReadingOptions.describe(Exports.describe(help))
                .section("Options of every fit:")
                .options(Collections.enumeration(Options.list()))
                .toString();
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) throws Exception {
        File data = arguments.input("t");
        Exports exports = Exports.of(arguments);
        ReadOptions reading = ReadingOptions.of(arguments);
        String deltas = arguments.value("deltas");
        String ks = arguments.value("ks");
        Settings settings = Options.parse(arguments.rest());
        List<Double> deltaList = deltas == null
                ? Sweep.deltasAround(settings)
                : Arrays.stream(NumberLists.deltas(deltas)).boxed().toList();
        List<Integer> kList = ks == null
                ? Sweep.ksAround(settings)
                : Arrays.stream(NumberLists.ks(ks)).boxed().toList();
        if (data == null) {
            throw Arguments.noData();
        }
        LoadedRows loaded = terminal.read(data, reading, null);
        TradeOff tradeOff;
        try {
            tradeOff = Sweep.run(settings, loaded.rows(), deltaList, kList, terminal);
        } catch (Refusal refusal) {
            throw RowFault.located(refusal, loaded);
        }
        exports.write(
                tradeOff.toText(),
                tradeOff::toJson,
                tradeOff::toCsv,
                file -> OutputFiles.write(
                        file,
                        TradeOffFigure.of(tradeOff, TradeOffFigure.FILE_HEIGHT).toPng()),
                terminal);
    }
}
