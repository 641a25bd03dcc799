package fairkmedian.app.cli;

import fairkmedian.app.chart.MapFigure;
import fairkmedian.files.output.OutputFiles;
import fairkmedian.options.CommandOptions;
import fairkmedian.support.message.Refusal;
import fairkmedian.weka.data.columns.ColumnList;
import fairkmedian.weka.fit.FittedModel;
import java.io.File;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/** Where {@code -map} draws the training rows, and on which columns. Blank axes are found. */
record MapOption(File file, String axes) {
    /** Null if no map is asked for. */
    static @Nullable MapOption of(Arguments arguments, boolean isLoaded) {
        File file = arguments.output(CommandOptions.MAP, false);
        String axes = arguments.value(CommandOptions.MAP_AXES);
        if (file == null && axes != null) {
            throw new Refusal("-map-axes chooses the columns of a map. Name its file with -map.");
        }
        if (file != null && isLoaded) {
            throw new Refusal(
                    "-map draws the training rows, which a loaded model does not hold. Give it when training.");
        }
        return file == null ? null : new MapOption(file, axes == null ? "" : axes);
    }

    /** Refuses, before a long run, axes that name no columns. */
    void checkAxes(Instances rows) {
        ColumnList.positions("-map-axes", axes, rows);
    }

    void write(FittedModel model, Instances rows) {
        OutputFiles.write(file, MapFigure.of(model, rows, axes).toPng());
    }
}
