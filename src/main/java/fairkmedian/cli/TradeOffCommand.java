package fairkmedian.cli;

import fairkmedian.problem.Refusal;
import java.io.File;
import weka.clusterers.FairKMedianClusterer;
import weka.clusterers.FairnessTradeOff;

/** The command line of {@link FairnessTradeOff}. */
public final class TradeOffCommand implements Command {
    private TradeOffCommand() {}

    public static void main(String[] options) {
        Shell.run(new TradeOffCommand(), options);
    }

    @Override
    public String help(boolean withSynopsis) {
        Help help = new Help()
                .section("Tabulates the cost of fair k-median against delta and against k.")
                .option("-t <file>", "The data: ARFF, CSV or another of Weka's formats.")
                .option(
                        "-deltas <list>",
                        "The deltas to try with -N, or none.\n(default: 0,0.05,0.1,0.2,0.3,0.5,0.7 and -delta)")
                .option(
                        "-ks <list>",
                        "The values of k to try with -delta, such as 2-6,10, or none.\n(default: 2,3,4,6,8,10 and -N)");
        return Exports.describe(help)
                .section("Options of every fit:")
                .options(new FairKMedianClusterer().listOptions())
                .toString();
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) throws Exception {
        File data = arguments.input("t");
        Exports exports = Exports.of(arguments);
        FairnessTradeOff tradeOff = new FairnessTradeOff();
        String deltas = arguments.value("deltas");
        if (deltas != null) {
            tradeOff.setDeltas(NumberLists.deltas(deltas));
        }
        String ks = arguments.value("ks");
        if (ks != null) {
            tradeOff.setKs(NumberLists.ks(ks));
        }
        FairKMedianClusterer clusterer = new FairKMedianClusterer();
        arguments.configure(clusterer);
        if (data == null) {
            throw new Refusal("No data is given. Name a file with -t, or see -h.");
        }
        tradeOff.setClusterer(clusterer);
        tradeOff.reportProgressTo(terminal);
        tradeOff.evaluate(terminal.read(data, null));
        exports.write(tradeOff.toString(), tradeOff::toJson, tradeOff::toCsv, tradeOff::writeChart, terminal);
    }
}
