using System.Text.Unicode;

namespace Tandem.Files;

/// <summary>Reads order books. The format is told from the content, so the source's name is only for messages.</summary>
internal sealed class BookReader
{
    private readonly ReadOptions options;
    private readonly Findings findings;
    private readonly Notation notation = new();

    // As far as reading got, which is what a grid shows when it fails.
    private Table? table;
    private int[] rows = [];

    private BookReader(string source, ReadOptions options)
    {
        this.options = options;
        findings = new Findings(source);
    }

    /// <exception cref="InputException">The file is not a usable order book.</exception>
    public static LoadedBook Read(ReadOnlyMemory<byte> bytes, string source, ReadOptions options) =>
        new BookReader(source, options).Load(bytes);

    /// <summary>
    /// Reads an edited <see cref="BookGrid"/>. A problem's <c>Row</c> is its position in <paramref name="rows"/> from 1,
    /// and its <c>ColumnIndex</c> its position in <paramref name="headers"/> from 0.
    /// </summary>
    /// <exception cref="InputException">The grid is not a usable order book.</exception>
    public static LoadedBook Read(
        IReadOnlyList<string> headers,
        IEnumerable<IReadOnlyList<string?>> rows,
        string source,
        ReadOptions options
    )
    {
        var machines = MachineList.Of(options);
        Vocabulary vocabulary = BookColumns.For(options, machines);
        var reader = new BookReader(source, options) { table = BookGrid.ToTable(headers, rows, vocabulary, source) };
        return reader.Load(vocabulary, machines);
    }

    /// <summary>The file's cells, and either its book or its problems. It throws no <see cref="InputException"/>.</summary>
    public static BookGrid ReadGrid(ReadOnlyMemory<byte> bytes, string source, ReadOptions options)
    {
        var reader = new BookReader(source, options);
        try
        {
            LoadedBook loaded = reader.Load(bytes);
            return reader.Grid() with { Loaded = loaded };
        }
        catch (InputException error)
        {
            return reader.Grid() with { Problems = error.Problems };
        }
    }

    private BookGrid Grid() =>
        (table is null ? new BookGrid() : BookGrid.Of(table, rows, notation.Separator)) with
        {
            Sheets = findings.Sheets,
            Operations = findings.Operations,
            Notices = findings.Notices,
        };

    private LoadedBook Load(ReadOnlyMemory<byte> bytes)
    {
        var machines = MachineList.Of(options);
        Vocabulary vocabulary = BookColumns.For(options, machines);

        // One encoding setting serves the book and the shop file, and only one of them may need it.
        bool isForShop = options.Shop is { NeededEncoding: true } && Utf8.IsValid(bytes.Span);
        table = TableReader.Read(bytes, vocabulary, isForShop ? options with { Encoding = null } : options, findings);
        return Load(vocabulary, machines);
    }

    private LoadedBook Load(Vocabulary vocabulary, MachineList machines)
    {
        var tasks = new OperationTasks(options.Operations);
        rows = table!.Body();
        var timesOfDay = new TimesOfDay(table, rows);
        CheckHeader(vocabulary, machines);
        ValueReader values = BookTimes.Decide(table, rows, notation, options, findings);
        KeepOrders(values, machines);

        Use(timesOfDay.Joined(table, rows, findings));
        Reshape(vocabulary, tasks, values, machines);
        var progress = OrderProgress.Read(table, rows, findings);
        new NumberedDates(table, rows, progress, values, options.DateOrder, findings).Settle();
        EmptyOrders.Note(table, rows, progress, findings);
        return Fill(vocabulary, progress, values, machines);
    }

    private void CheckHeader(Vocabulary vocabulary, MachineList machines)
    {
        HeaderCheck.Check(table!, vocabulary, findings);
        HeaderCheck.NotePlace(table!.Header, findings);
        if (!options.EveryRowIsAnOrder)
        {
            rows = RepeatedHeaders.Without(table, rows, findings);
            rows = Captions.Without(table, rows, findings);
        }

        var fit = new ColumnFit(table, machines, findings);
        fit.CheckCells(rows);
        fit.CheckMachines(rows);
        fit.CheckRemaining(rows);
        StatedMeasures.Check(table, rows, fit, findings);
        HeaderCheck.NoteSynonyms(table.Header, findings);
        if (options.Shop?.Notice is { } aboutShop)
            findings.Notices.Add(aboutShop);
    }

    private void KeepOrders(ValueReader values, MachineList machines)
    {
        // Among operations, equal sums and blank labels are usual, so their totals are told by their words alone.
        if (!options.EveryRowIsAnOrder && !table!.Header.IsByOperation)
            rows = new SummaryRows(table, values, options.LastRow, findings).Without(rows);

        // The only cell of a column that fitted may have been in a totals row without a label.
        new ColumnFit(table!, machines, findings).CheckCells(rows);
        RequireOrders();
        RaggedRows.Check(table!, rows, findings);
    }

    /// <summary>Brings the table to one row per order, with every column that the settings give.</summary>
    private void Reshape(Vocabulary vocabulary, OperationTasks tasks, ValueReader values, MachineList machines)
    {
        var constants = new ConstantColumns(values, machines, findings);
        if (table!.Header.IsByOperation)
        {
            Use(
                constants.AddedTo(table, rows, vocabulary.ByOperation!.Value.Columns.Where(column => column.IsOnlyRead))
            );
            Pieces.Check(table, rows, values, new ColumnFit(table, machines, findings), findings);
            Use(OperationTable.Folded(table, new RowReader(table, rows, values, machines, findings), tasks, machines));
            RequireOrders();
        }
        else if (options.Operations.Count > 0 && table.Format != TableFormat.Grid)
        {
            findings.Note($"{findings.Source} has a row per order, so {Setting.Operation} was not used.");
        }

        Use(constants.AddedTo(table, rows, vocabulary.Columns));
        Pieces.Check(table, rows, values, new ColumnFit(table, machines, findings), findings);
    }

    private void Use(Table? made)
    {
        if (made is null)
            return;
        table = made;
        rows = made.Body();
    }

    private void RequireOrders()
    {
        if (rows.Length > Limits.Orders)
            throw CellTable.TooManyOrders(findings.Source);
        if (rows.Length == 0)
        {
            throw new InputException(
                ProblemCode.Missing,
                findings.Source,
                "there are no orders below the header; expected at least one."
            );
        }
    }

    private LoadedBook Fill(Vocabulary vocabulary, OrderProgress progress, ValueReader values, MachineList machines)
    {
        var places = new BookPlaces(findings.Source, table!.Header, table.Cells.NumbersOf(rows));
        try
        {
            var reader = new RowReader(table, rows, values, machines, findings);
            OrderColumns columns = OrderFiller.Fill(reader, table.Header, progress);
            int[]? sequence = ReceivedSequence.Of(reader, table.Header[Columns.Received], progress);
            findings.ThrowIfAny();
            RepeatedLabels.Note(table, rows, progress, findings);
            if (sequence is not null)
                columns.Rearrange(sequence);
            places = places with { Sequence = sequence };

            List<OtherColumn> others = OtherColumn.Of(
                table,
                sequence is null ? rows : Array.ConvertAll(sequence, order => rows[order]),
                findings
            );
            if (others.Count > 0)
                HeaderCheck.NoteNearMisses(table.Header, vocabulary, findings);
            return new LoadedBook
            {
                Book = new OrderBook(columns),
                Options = options,
                Machines = machines,
                Places = places,
                Values = values,
                Notices = findings.Notices,
                OtherColumns = others,
                LeftOut = progress.LeftOut,
            };
        }
        catch (OrderBookException fault)
        {
            findings.Add(places.Locate(fault));
            throw findings.Failure();
        }
    }
}
