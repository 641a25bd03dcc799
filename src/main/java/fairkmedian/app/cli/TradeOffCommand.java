package fairkmedian.app.cli;

import fairkmedian.app.analysis.Sweep;
import fairkmedian.app.analysis.TradeOff;
import fairkmedian.app.chart.TradeOffFigure;
import fairkmedian.files.output.OutputFiles;
import fairkmedian.files.rows.LoadedRows;
import fairkmedian.options.CommandOptions;
import fairkmedian.options.Options;
import fairkmedian.options.ReadOptions;
import fairkmedian.options.Settings;
import fairkmedian.support.message.Refusal;
import fairkmedian.weka.fit.Pipeline;
import java.io.File;
import java.util.Arrays;
import java.util.List;

/** The command line of {@code FairnessTradeOff}. */
public final class TradeOffCommand implements Command {
    private TradeOffCommand() {}

    public static void main(String[] options) {
        Shell.run(new TradeOffCommand(), options);
    }

    @Override
    public List<Section> sections() {
        return List.of(
                new Section(
                        "Tabulates the cost of fair k-median against delta, against k and, with -current, against"
                                + " the number moved.",
                        List.of(
                                CommandOptions.TRAIN,
                                CommandOptions.DELTAS,
                                CommandOptions.KS,
                                CommandOptions.JSON,
                                CommandOptions.CSV,
                                CommandOptions.PNG,
                                CommandOptions.HTML,
                                CommandOptions.TITLE,
                                CommandOptions.UNIT)),
                Section.READING,
                new Section("Options of every fit:", Options.all()));
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) throws Exception {
        File data = arguments.input(CommandOptions.TRAIN);
        Exports exports = Exports.of(arguments);
        Pictures pictures = Pictures.of(arguments, false);
        ReadOptions reading = new ReadOptions(arguments.given());
        String deltas = arguments.value(CommandOptions.DELTAS);
        String ks = arguments.value(CommandOptions.KS);
        Settings settings = arguments.settings();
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
            if (!pictures.isEmpty()) {
                pictures.write(
                        new Pipeline(settings, terminal).fit(loaded.rows(), null),
                        loaded.rows(),
                        settings,
                        data,
                        tradeOff,
                        terminal);
            }
        } catch (Refusal refusal) {
            throw loaded.located(refusal);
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
