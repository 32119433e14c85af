package org.talegraph.result;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.resultset.ResultsWriter;
import org.talegraph.dump.DumpFormat;
import org.talegraph.dump.SortedGraph;
import org.talegraph.finding.TalegraphException;
import org.talegraph.guard.Result;
import org.talegraph.json.Json;
import org.talegraph.spreadsheet.Spreadsheet;

/**
 * Writes a result in a format that suits it.
 *
 * @param prefixes shorten the IRIs of a graph, and are the context of its JSON-LD
 * @param edges the columns that GraphML needs
 */
public record ResultWriter(
    ResultFormat format, Map<String, String> prefixes, Optional<EdgeList> edges) {

  public ResultWriter(ResultFormat format, Map<String, String> prefixes) {
    this(format, prefixes, Optional.empty());
  }

  public void write(Result result, OutputStream out) {
    try {
      switch (result) {
        case Result.Rows(RowSet rows) -> writeRows(rows, out);
        case Result.Truth(boolean value) -> writeTruth(value, out);
        case Result.Triples(Graph graph) -> writeGraph(graph, out);
      }
    } catch (IOException e) {
      throw TalegraphException.failed("Cannot write the result", e);
    }
  }

  private void writeRows(RowSet rows, OutputStream out) throws IOException {
    switch (format) {
      case SPARQL_JSON -> JsonRows.writeStandard(rows, out);
      case FLAT_JSON -> JsonRows.writeFlat(rows, out);
      case XLSX -> writeSheet(Spreadsheet.XLSX, rows, out);
      case EXCEL_CSV -> writeSheet(Spreadsheet.CSV, rows, out);
      case GRAPHML -> new GraphMl(edges.orElseThrow(), rows).write(out);
      case XML ->
          ResultsWriter.create()
              .lang(standard())
              .build()
              .write(
                  out,
                  RowSetStream.create(
                      rows.getResultVars(), Iter.map(rows, ResultWriter::fitForXml)));
      default -> ResultsWriter.create().lang(standard()).build().write(out, rows);
    }
  }

  private void writeTruth(boolean value, OutputStream out) throws IOException {
    if (format == ResultFormat.FLAT_JSON) {
      out.write(Json.MAPPER.writeValueAsBytes(Map.of("boolean", value)));
    } else {
      ResultsWriter.create().lang(standard()).build().write(out, value);
    }
  }

  private void writeGraph(Graph graph, OutputStream out) throws IOException {
    switch (format) {
      case TURTLE -> DumpFormat.TTL.write(SortedGraph.of(graph), prefixes, out);
      case JSON_LD -> DumpFormat.JSONLD.write(SortedGraph.of(graph), prefixes, out);
      case N_TRIPLES -> DumpFormat.NT.write(SortedGraph.of(graph), prefixes, out);
      case RDF_THRIFT -> RDFDataMgr.write(out, graph, RDFFormat.RDF_THRIFT);
      case RDF_PROTOBUF -> RDFDataMgr.write(out, graph, RDFFormat.RDF_PROTO);
      default -> writeRdfXml(graph, out);
    }
  }

  private void writeRdfXml(Graph graph, OutputStream out) {
    try {
      graph.getPrefixMapping().setNsPrefixes(prefixes);
      RDFDataMgr.write(out, graph, RDFFormat.RDFXML_PLAIN);
    } catch (JenaException e) {
      throw new TalegraphException(
          TalegraphException.Kind.NOT_ACCEPTABLE,
          "RDF/XML cannot hold this graph (%s). Ask for Turtle.".formatted(e.getMessage()),
          e);
    }
  }

  private static Binding fitForXml(Binding row) {
    row.forEach(
        (variable, term) -> {
          if (XmlCharacters.FORBIDDEN.matcher(PlainValue.text(term)).find()) {
            throw new TalegraphException(
                TalegraphException.Kind.NOT_ACCEPTABLE,
                "XML cannot hold a control character that is in %s. Ask for JSON or CSV."
                    .formatted(variable));
          }
        });
    return row;
  }

  private static void writeSheet(Spreadsheet sheet, RowSet rows, OutputStream out)
      throws IOException {
    List<Var> columns = rows.getResultVars();
    sheet.write(
        Var.varNames(columns),
        Iter.map(rows, row -> columns.stream().map(row::get).map(PlainValue::of).toList()),
        out);
  }

  private Lang standard() {
    return switch (format) {
      case SPARQL_JSON -> ResultSetLang.RS_JSON;
      case XML -> ResultSetLang.RS_XML;
      case CSV -> ResultSetLang.RS_CSV;
      case TSV -> ResultSetLang.RS_TSV;
      case ROWS_THRIFT -> ResultSetLang.RS_Thrift;
      case ROWS_PROTOBUF -> ResultSetLang.RS_Protobuf;
      default -> throw new IllegalStateException(format + " is not a W3C result format");
    };
  }
}
