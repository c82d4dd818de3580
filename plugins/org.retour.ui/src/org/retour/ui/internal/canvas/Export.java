package org.retour.ui.internal.canvas;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.retour.formats.internal.graphs.Drawing;
import org.retour.formats.internal.graphs.Graph;
import org.retour.formats.internal.graphs.GraphDot;
import org.retour.formats.internal.graphs.GraphLayout;
import org.retour.formats.internal.graphs.GraphSvg;
import org.retour.formats.internal.graphs.TextMetrics;
import org.retour.formats.internal.nets.AtomicFile;
import org.retour.ui.internal.Icons;
import org.retour.ui.internal.parts.Actions;
import org.retour.ui.internal.parts.Frame;
import org.retour.ui.internal.parts.Palette;
import org.retour.ui.internal.parts.Saving;

/** The formats in which a figure can be saved. A picture is always dark on white, whatever the theme. */
public enum Export {
	SVG, PNG, DOT;

	/** Twice the size on screen, as long as no side grows longer and the whole no larger than this. */
	private static final double MOST_PIXELS = 6e6;
	private static final double LONGEST_SIDE = 16_000;

	/** Adds a toolbar button with a menu of the formats. */
	public static void offer(Frame frame, GraphCanvas canvas, String suffix) {
		MenuManager formats = new MenuManager();
		for (Export format : values()) {
			formats.add(Actions.of("Export as " + format + "...", Icons.EXPORT,
					() -> Saving.choose(frame, suffix + "." + format.name().toLowerCase(Locale.ROOT))
							.ifPresent(target -> format.save(canvas, target))));
		}
		canvas.addDisposeListener(event -> formats.dispose());
		frame.addAction("Export as SVG, PNG or DOT", Icons.EXPORT,
				() -> formats.createContextMenu(canvas).setVisible(true));
	}

	/** Saves what the canvas holds, in a job. */
	public void save(GraphCanvas canvas, Path target) {
		canvas.figure().ifPresent(figure -> Saving.start(target, this == PNG ? picture(canvas, figure) : text(figure)));
	}

	private Saving.Work text(Figure figure) {
		Graph graph = dressed(figure);
		return (target, budget) -> {
			StringBuilder text = new StringBuilder();
			if (this == SVG) {
				GraphSvg.write(GraphLayout.of(graph, TextMetrics.MONOSPACE, budget), text);
			} else {
				GraphDot.write(graph, text);
			}
			AtomicFile.write(target, text.toString());
		};
	}

	/** The graph with the tokens and the selection that it has now, and with two arrows for a two-way one. */
	private static Graph dressed(Figure figure) {
		Graph graph = figure.scene().drawing().graph();
		List<Graph.Node> nodes = new ArrayList<>();
		for (Graph.Node node : graph.nodes()) {
			BigInteger tokens = figure.tokens(nodes.size());
			nodes.add(new Graph.Node(node.shape(), node.label(), node.tooltip(),
					figure.tone(new Hit.Node(nodes.size())) == Tone.SELECTED,
					tokens.signum() == 0 ? "" : tokens.toString()));
		}
		List<Graph.Arrow> arrows = new ArrayList<>(graph.arrows());
		IntStream.range(0, graph.arrows().size()).filter(figure::isTwoWay).mapToObj(graph.arrows()::get)
				.forEach(arrow -> arrows.add(new Graph.Arrow(arrow.target(), arrow.source(), arrow.label())));
		return new Graph(graph.title(), nodes, arrows);
	}

	/** SWT paints on the UI thread only, so just the encoding is left to the job. */
	private static Saving.Work picture(GraphCanvas canvas, Figure figure) {
		Drawing drawing = figure.scene().drawing();
		double scale = Math.min(2, Math.min(Math.sqrt(MOST_PIXELS / (drawing.width() * drawing.height())),
				LONGEST_SIDE / Math.max(drawing.width(), drawing.height())));
		Rectangle area = new Rectangle(0, 0, (int) (drawing.width() * scale) + 1, (int) (drawing.height() * scale) + 1);
		Image image = new Image(canvas.getDisplay(), area.width, area.height);
		GC gc = new GC(image);
		gc.setFont(canvas.getFont());
		gc.setBackground(Palette.LIGHT.paper());
		gc.fillRectangle(area);
		new Painter(gc, figure, Palette.LIGHT, new Viewport(scale, 0, 0), area).paint(Optional.empty());
		gc.dispose();
		ImageLoader loader = new ImageLoader();
		loader.data = new ImageData[] { image.getImageData() };
		image.dispose();
		return (target, budget) -> {
			ByteArrayOutputStream bytes = new ByteArrayOutputStream();
			loader.save(bytes, SWT.IMAGE_PNG);
			AtomicFile.write(target, bytes.toByteArray());
		};
	}
}
