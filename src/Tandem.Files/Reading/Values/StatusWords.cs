namespace Tandem.Files;

/// <summary>
/// What planners, ERPNext and Odoo call each status, as header keys (see <see cref="HeaderText"/>). A word that may
/// mean either "waiting" or "stopped", such as Odoo's "Blocked", is open, so that no order is dropped on a guess.
/// </summary>
internal static class StatusWords
{
    private static readonly Dictionary<string, OrderStatus> Known = Table(
        (
            OrderStatus.Open,
            "open new todo pending waiting queued planned scheduled released ready notstarted draft submitted confirmed blocked "
                + "waitingforanotherwo waitingforcomponents materialtransferred stockreserved stockpartiallyreserved "
                + "offen neu geplant freigegeben bereit wartend wartet entwurf bestätigt nichtbegonnen "
                + "ouvert ouverte nouveau àfaire planifié prêt brouillon confirmé enattente "
                + "abierto abierta nuevo pendiente planificado borrador confirmado porhacer "
                + "未开始 未开工 未完成 待加工 待生产 待处理 新建 已计划 已下达 草稿 已确认 未開始 未着手"
        ),
        (
            OrderStatus.Roughing,
            "roughing inroughing schruppen imschruppen wirdgeschruppt ébauche enébauche desbaste endesbaste desbastando "
                + "粗加工 粗加工中 正在粗加工"
        ),
        (
            OrderStatus.Roughed,
            "roughed roughingdone roughingcomplete roughingcompleted geschruppt ébauché ébauchée desbastado desbastada "
                + "已粗加工 粗加工完成 粗加工已完成 待精加工"
        ),
        (
            OrderStatus.Finishing,
            "finishing infinishing schlichten imschlichten wirdgeschlichtet finition enfinition enacabado "
                + "精加工 精加工中 正在精加工"
        ),
        (
            OrderStatus.Done,
            "done finished complete completed closed toclose shipped delivered "
                + "fertig erledigt abgeschlossen beendet fertiggemeldet geliefert geschlichtet "
                + "terminé terminée fait fini clôturé livré terminado terminada hecho completado finalizado cerrado entregado "
                + "完成 已完成 完工 已完工 已关闭 已发货 已交货 精加工完成 完了"
        ),
        (
            OrderStatus.Cancelled,
            "cancelled canceled cancel void storniert storno abgebrochen annulé annulée cancelado cancelada anulado anulada "
                + "取消 已取消 作废 已作废 キャンセル"
        ),
        (
            OrderStatus.Hold,
            "hold onhold held stopped paused suspended gesperrt angehalten gestoppt pausiert zurückgestellt "
                + "suspendu suspendue enpause arrêté suspendido detenido enpausa pausado 暂停 已暂停 挂起 搁置 已停止 暫停 保留"
        )
    );

    private static readonly HashSet<string> Started =
    [
        .. (
            "inprogress inprocess workinprogress progress wip started running inarbeit inbearbeitung begonnen läuft "
            + "encours encurso enproceso enprogreso 进行中 加工中 生产中 已开工 進行中"
        ).Split(' '),
    ];

    public static OrderStatus? Find(string text) =>
        Known.TryGetValue(HeaderText.KeyOf(text), out OrderStatus status) ? status : null;

    /// <summary>Whether the text says that work has begun without saying which task is running, as "In progress" does.</summary>
    public static bool MeansStarted(string text) => Started.Contains(HeaderText.KeyOf(text));

    public static bool IsKnown(string text) => Find(text) is not null || MeansStarted(text);

    /// <summary>The word that the manual uses.</summary>
    public static string NameOf(OrderStatus status) => status.ToString().ToLowerInvariant();

    private static Dictionary<string, OrderStatus> Table(params (OrderStatus Status, string Words)[] lists) =>
        lists.SelectMany(list => list.Words.Split(' ').Select(word => (word, list.Status))).ToDictionary();
}
