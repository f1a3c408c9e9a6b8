<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk_UA" sourcelanguage="en_GB">
  <context>
    <name>ismpn</name>
    <message>
      <source>Variant “{name}”</source>
      <extracomment>api.py, cli/reliability.py, cli/runs.py, storage/sharing/merge_faults.py, storage/sharing/table_output.py, studies/uncertainty/study.py, summary/optimisers/plan.py, ui/report_action.py</extracomment>
      <translation>Варіант «{name}»</translation>
    </message>
    <message>
      <source>Still running after {time}. Ctrl+C stops it.</source>
      <extracomment>cli/common.py</extracomment>
      <translation>Розрахунок триває вже {time}. Ctrl+C зупиняє його.</translation>
    </message>
    <message>
      <source>No differences.</source>
      <extracomment>cli/diff.py, ui/files/compare_dialog.py</extracomment>
      <translation>Відмінностей немає.</translation>
    </message>
    <message>
      <source>Wrote {path}. Elements: {count}.</source>
      <extracomment>cli/library.py, cli/table_export.py, cli/table_import.py</extracomment>
      <translation>Записано {path}. Елементів: {count}.</translation>
    </message>
    <message>
      <source>Wrote {path}. Kinds of part: {count}.</source>
      <extracomment>cli/library.py</extracomment>
      <translation>Записано {path}. Видів деталей: {count}.</translation>
    </message>
    <message>
      <source>Wrote {path}.</source>
      <extracomment>cli/merge.py</extracomment>
      <translation>Записано {path}.</translation>
    </message>
    <message>
      <source>Still running: {percent}% is done, and about {duration} is left.</source>
      <extracomment>cli/runs.py</extracomment>
      <translation>Розрахунок триває: виконано {percent}%, залишилося близько {duration}.</translation>
    </message>
    <message>
      <source>Give a list of results, or one of the lists in an answer.</source>
      <extracomment>core/diagnostics/api_calls.py</extracomment>
      <translation>Передайте список результатів або один зі списків відповіді.</translation>
    </message>
    <message>
      <source>The project lacks these variants, so their results are not saved: {names}.</source>
      <extracomment>core/diagnostics/api_calls.py</extracomment>
      <translation>У проєкті немає цих варіантів, тож їхні результати не збережено: {names}.</translation>
    </message>
    <message>
      <source>{path} was saved by somebody else after it was loaded. Their work is now in {copy}.</source>
      <extracomment>core/diagnostics/api_calls.py</extracomment>
      <translation>Після завантаження {path} зберіг хтось інший. Ці зміни тепер у {copy}.</translation>
    </message>
    <message>
      <source>Element {id}: {cause}</source>
      <extracomment>core/diagnostics/diagnostic.py</extracomment>
      <translation>Елемент {id}: {cause}</translation>
    </message>
    <message>
      <source>Each of {ids}: {cause}</source>
      <extracomment>core/diagnostics/diagnostic.py</extracomment>
      <translation>Кожен з елементів {ids}: {cause}</translation>
    </message>
    <message>
      <source>An element needs a designation.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Елементу потрібне позначення.</translation>
    </message>
    <message>
      <source>The designation {id} is already in use.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Позначення {id} вже зайняте.</translation>
    </message>
    <message>
      <source>A variant needs a name.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Варіанту потрібна назва.</translation>
    </message>
    <message>
      <source>There is already a variant “{name}”.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Варіант «{name}» уже є.</translation>
    </message>
    <message>
      <source>A resource needs a name.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Ресурсу потрібна назва.</translation>
    </message>
    <message>
      <source>The name “{name}” is already in use.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Назву «{name}» уже використано.</translation>
    </message>
    <message>
      <source>{id} stands for another element, and cannot hold any.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Елемент {id} посилається на інший і не може містити елементів.</translation>
    </message>
    <message>
      <source>An element cannot be moved into itself.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Елемент не можна перемістити в нього самого.</translation>
    </message>
    <message>
      <source>The whole object cannot be duplicated. Raise its quantity instead.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Об’єкт у цілому не можна дублювати. Натомість збільште його кількість.</translation>
    </message>
    <message>
      <source>All variants share one structure, so deleting takes the selection out of the base and of every variant. Switch it off in “{name}” instead?</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Усі варіанти мають спільну структуру, тож вибране буде видалено з базового й з усіх інших варіантів. Натомість вимкнути його у варіанті «{name}»?</translation>
    </message>
    <message>
      <source>The selection is shared. These rows stand for it, and will be deleted too: {ids}.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Вибране є спільним. Ці рядки посилаються на нього, тож їх теж буде видалено: {ids}.</translation>
    </message>
    <message>
      <source>“{name}” will be deleted from the base and every variant. These elements will do without it: {ids}.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Ресурс «{name}» буде видалено з базового й усіх інших варіантів. Без нього лишаться елементи: {ids}.</translation>
    </message>
    <message>
      <source>Add the object first: only one element can have no parent.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Спершу додайте об’єкт: лише один елемент може не мати батьківського вузла.</translation>
    </message>
    <message>
      <source>The elements on the clipboard cannot be read. Copy them again.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Не вдається прочитати елементи з буфера обміну. Скопіюйте їх знову.</translation>
    </message>
    <message>
      <source>The pasted elements bring resources that this project has with other values: {names}.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Вставлені елементи мають ресурси, які в цьому проєкті мають інші значення: {names}.</translation>
    </message>
    <message>
      <source>The whole object cannot go inside anything. Select what it holds.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Весь об’єкт не можна нікуди вкласти. Виберіть його складові.</translation>
    </message>
    <message>
      <source>Select elements of one assembly, or move them into one first.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Виберіть елементи одного вузла або спершу перемістіть їх в один.</translation>
    </message>
    <message>
      <source>Some of the selected elements are noncritical, and some are not.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Одні з вибраних елементів некритичні, а інші — ні.</translation>
    </message>
    <message>
      <source>All variants share one tree, and a new assembly around branches would change the others too. Do this in the base.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Усі варіанти мають спільне дерево, і новий вузол навколо гілок змінив би й інші. Зробіть це в базовому варіанті.</translation>
    </message>
    <message>
      <source>{id} cannot be shared with {ids}.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Елемент {id} не можна зробити спільним для таких елементів: {ids}.</translation>
    </message>
    <message>
      <source>Select the element to share and, with Ctrl held, each element that needs it.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Виберіть елемент, який має стати спільним, і з натиснутою Ctrl — кожен елемент, якому він потрібен.</translation>
    </message>
    <message>
      <source>What are the branches to be?</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Що має стати гілками?</translation>
    </message>
    <message>
      <source>These have several copies, now in series: {ids}.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Ці елементи мають кілька примірників, зараз з’єднаних послідовно: {ids}.</translation>
    </message>
    <message>
      <source>Is a failed branch repaired while the others run? If not, the branches lose their replacement times, and the assembly is replaced whole when it fails.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Чи ремонтують гілку, що відмовила, поки працюють інші? Якщо ні, гілки втратять свій час заміни, а вузол після відмови замінюватимуть цілком.</translation>
    </message>
    <message>
      <source>Are failed units replaced while the object runs? If not, the group runs until it fails, and is then replaced whole.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Чи замінюють блоки, що відмовили, поки об’єкт працює? Якщо ні, група працює до відмови, а тоді її замінюють цілком.</translation>
    </message>
    <message>
      <source>That would add more than {limit} rows.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Додалося б забагато рядків. Межа: {limit}.</translation>
    </message>
    <message>
      <source>Replacing this group takes a spare for each unit, while an assembly takes one in all. Clear its spares first, and then give the assembly or its branches theirs.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Заміна цієї групи бере по запчастині на кожен блок, а заміна вузла — одну на все. Спершу очистьте її запас, а потім задайте запас вузлу або його гілкам.</translation>
    </message>
    <message>
      <source>Each copy of this group has its own repairer while all share its spares, which branches cannot express. Give it a crew with a size first.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Кожен примірник цієї групи має власного ремонтника, а запас у них спільний; гілками цього не виразити. Спершу задайте їй бригаду з розміром.</translation>
    </message>
    <message>
      <source>The exact method gives the same figures afterwards. The article's method may not: it has a roll-up for a group, and combines branches exactly.</source>
      <extracomment>core/diagnostics/editing_checks.py</extracomment>
      <translation>Точний метод дасть після цього ті самі показники. Метод статті може дати інші: для групи він має зведення, а гілки об’єднує точно.</translation>
    </message>
    <message>
      <source>Only a simulation can allow for {feature}.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Лише моделювання може врахувати таке: {feature}.</translation>
    </message>
    <message>
      <source>The simulation cannot allow for {feature}.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Моделювання не може врахувати таке: {feature}.</translation>
    </message>
    <message>
      <source>Element {id} has no life of its own to start from: it depends on a shared element, a common cause, a fixed probability or a standby with unlike spares.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Елемент {id} не має власного ресурсу, з якого можна почати: він залежить від спільного елемента, спільної причини, сталої ймовірності або резерву з різними гілками.</translation>
    </message>
    <message>
      <source>Element {id} is switched off or incomplete.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Елемент {id} вимкнено або задано не повністю.</translation>
    </message>
    <message>
      <source>Its logic is too entangled to solve exactly: the decision diagram passes the limit of {limit} million nodes. Simulate it instead.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Логіка надто заплутана для точного розв’язку: діаграма рішень перевищує межу в {limit} млн вершин. Скористайтеся моделюванням.</translation>
    </message>
    <message>
      <source>Element {id}: this standby has no exact life, because it has unlike spares for several running branches, or more than {limit} spares. Simulate it instead.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Елемент {id}: цей резерв заміщенням не має точного закону, бо має різні резервні гілки для кількох робочих або резервних гілок понад {limit}. Скористайтеся моделюванням.</translation>
    </message>
    <message>
      <source>It has no law of life: it may be down from the start, or may never fail.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Закону ресурсу немає: елемент може бути непрацездатним від початку або ніколи не відмовити.</translation>
    </message>
    <message>
      <source>Its logic has more than the limit of {limit} elements to solve exactly. Simulate it instead.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Кількість елементів логіки перевищує межу для точного розв’язку: {limit}. Скористайтеся моделюванням.</translation>
    </message>
    <message>
      <source>Around the standby in {id} the order of failures matters, which cut sets cannot show. Simulate it instead.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Навколо резерву в елементі {id} важить порядок відмов, якого перерізи не показують. Скористайтеся моделюванням.</translation>
    </message>
    <message>
      <source>The standby in {ids} ties together too many failures whose order matters: over {limit}, or so many that the answer would be over {percent}% in doubt. Simulate it instead.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Резерв заміщенням у {ids} пов’язує забагато відмов, порядок яких має значення: понад {limit} або стільки, що похибка відповіді перевищила б {percent}%. Натомість змоделюйте його.</translation>
    </message>
    <message>
      <source>Between tests the chances of hidden failures keep changing. Choose “Without repair”, with the test interval as the time.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Між перевірками ймовірності прихованих відмов увесь час змінюються. Виберіть «Без відновлення», а як час задайте інтервал перевірок.</translation>
    </message>
    <message>
      <source>So many tests in one life need a simulation.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Стільки перевірок за один ресурс потребують моделювання.</translation>
    </message>
    <message>
      <source>Test intervals with no short common period need a simulation.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Інтервали перевірок без короткого спільного періоду потребують моделювання.</translation>
    </message>
    <message>
      <source>So many different tests need a simulation.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Стільки різних перевірок потребують моделювання.</translation>
    </message>
    <message>
      <source>Standby ties its branches together: run the simulation.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Резерв заміщенням пов’язує свої гілки: запустіть моделювання.</translation>
    </message>
    <message>
      <source>It may wait for its crew, which needs a simulation.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Він може чекати на бригаду, тож потрібне моделювання.</translation>
    </message>
    <message>
      <source>It is renewed together with other elements, which needs a simulation.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Його поновлюють разом з іншими елементами, тож потрібне моделювання.</translation>
    </message>
    <message>
      <source>It has no exact life, and needs a simulation.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Він не має точного закону ресурсу й потребує моделювання.</translation>
    </message>
    <message>
      <source>It stops ageing while an assembly above it is down, so parts are not independent. Run the simulation, or let them always age.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Він не старіє, поки вузол над ним не працює, тож деталі залежні. Запустіть моделювання або нехай вони старіють завжди.</translation>
    </message>
    <message>
      <source>Hidden failures need a simulation unless each is found and replaced at one test.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Приховані відмови потребують моделювання, якщо кожну не виявляє й не усуває одна перевірка.</translation>
    </message>
    <message>
      <source>Hidden failures with a random replacement time need a simulation.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Приховані відмови з випадковим часом заміни потребують моделювання.</translation>
    </message>
    <message>
      <source>Fixed probabilities have no repairs: see Reliability.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Сталі ймовірності не мають відновлення: див. вкладку безвідмовності.</translation>
    </message>
    <message>
      <source>There are too many replaced elements for it. Run the simulation.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Для неї забагато відновлюваних елементів. Запустіть моделювання.</translation>
    </message>
    <message>
      <source>Practically no failure is expected within the horizon.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>У межах горизонту відмов практично не очікується.</translation>
    </message>
    <message>
      <source>It cannot reach 0.5% here: some lives are too short or too regular for the horizon.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Точність 0,5% тут недосяжна: деякі ресурси надто короткі або мають надто малий розкид для цього горизонту.</translation>
    </message>
    <message>
      <source>The object stopped and never worked again, so its operating hours cannot reach the horizon. Count the horizon in calendar hours, and see the timeline.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Об’єкт зупинився й більше не запрацював, тож його напрацювання не досягне горизонту. Рахуйте горизонт у календарних годинах і перегляньте хронологію.</translation>
    </message>
    <message>
      <source>The object does not work at any time within the horizon, so there are no figures per operating hour. Check the first test and the test duration, and see the timeline.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Об’єкт не працює в жоден момент у межах горизонту, тому показників на годину роботи немає. Перевірте час першої перевірки та її тривалість і перегляньте хронологію.</translation>
    </message>
    <message>
      <source>The simulated time stands still at {time}, while events go on. Most of them belong to element {id}. Check it for a life or an interval that is next to nothing.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Модельний час зупинився на позначці {time}, хоча події тривають. Більшість із них стосується елемента {id}. Перевірте, чи не має він майже нульового ресурсу або інтервалу.</translation>
    </message>
    <message>
      <source>One run was given up after {millions} million events, far more than the inputs suggest. In {calendar} the object had worked for {operating}. The busiest element, with any service or common cause that it shares, is {id}. Look for work that keeps the object down for good, or for imperfect repair that makes failures ever more frequent, and see the timeline.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Один прогін перервано, бо подій уже {millions} млн — значно більше, ніж випливає із вхідних даних. За {calendar} об’єкт пропрацював {operating}. Найбільше подій припадає на елемент {id} разом із його плановим ТО чи спільною причиною. Шукайте роботи, які назавжди зупиняють об’єкт, або неповне відновлення, через яке відмови дедалі частішають, і перегляньте хронологію.</translation>
    </message>
    <message>
      <source>The stocks hold more than {limit} spares.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Кількість запчастин у запасах перевищує {limit}.</translation>
    </message>
    <message>
      <source>One run alone would take days: a mean life or an interval is far shorter than the horizon. Check their units, or shorten the horizon.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Навіть один прогін тривав би кілька днів: середній ресурс або періодичність набагато менші за горизонт. Перевірте їхні одиниці або скоротіть горизонт.</translation>
    </message>
    <message>
      <source>This would take about {duration}. Fewer runs or a shorter horizon are quicker.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Це триватиме приблизно {duration} — з меншою кількістю прогонів або коротшим горизонтом буде швидше.</translation>
    </message>
    <message>
      <source>Add --allow-long to run it anyway.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Щоб усе одно розрахувати, додайте --allow-long.</translation>
    </message>
    <message>
      <source>“{address}” is no scheduler's address. Write tcp://host:8786.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>«{address}» не є адресою планувальника. Пишіть tcp://host:8786.</translation>
    </message>
    <message>
      <source>A scheduler needs Dask. Install it with: pip install “ismpn-desktop[dask]”</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Для планувальника потрібен Dask. Установіть його командою: pip install "ismpn-desktop[dask]"</translation>
    </message>
    <message>
      <source>The scheduler {address} has no workers.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Планувальник {address} не має обчислювачів.</translation>
    </message>
    <message>
      <source>The connection to the scheduler {address} was lost.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>З’єднання з планувальником {address} втрачено.</translation>
    </message>
    <message>
      <source>Cannot reach the scheduler {address}. Check that it runs, or leave the address out to use this computer.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Немає зв’язку з планувальником {address}. Перевірте, чи він працює, або приберіть адресу, щоб рахувати на цьому комп’ютері.</translation>
    </message>
    <message>
      <source>ISMPN Desktop is not installed at {name}.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>На {name} не встановлено ISMPN Desktop.</translation>
    </message>
    <message>
      <source>{name} has ISMPN Desktop {version}.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>На {name} встановлено ISMPN Desktop {version}.</translation>
    </message>
    <message>
      <source>The scheduler and every worker need version {version}.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Планувальнику й кожному обчислювачу потрібна версія {version}.</translation>
    </message>
    <message>
      <source>A worker failed: {cause}</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Збій обчислювача: {cause}</translation>
    </message>
    <message>
      <source>The scheduler {address} has lost all its workers.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Планувальник {address} втратив усі обчислювачі.</translation>
    </message>
    <message>
      <source>There is nothing to report yet. Add elements, or open a study.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>Для звіту ще немає даних. Додайте елементи або відкрийте дослідження.</translation>
    </message>
    <message>
      <source>{path}: the name must end in .pdf, .html or .xlsx.</source>
      <extracomment>core/diagnostics/engine_limits.py</extracomment>
      <translation>{path}: назва має закінчуватися на .pdf, .html або .xlsx.</translation>
    </message>
    <message>
      <source>Shared elements or a network tie together more than {limit} events, which is the limit for an exact answer. Simulate it instead.</source>
      <extracomment>core/diagnostics/exact_limits.py</extracomment>
      <translation>Спільні елементи або мережа пов’язують забагато подій: межа для точної відповіді становить {limit}. Скористайтеся моделюванням.</translation>
    </message>
    <message>
      <source>Through references, more than {limit} standbys lie one inside another, which is the limit for an exact answer. Simulate it instead.</source>
      <extracomment>core/diagnostics/exact_limits.py</extracomment>
      <translation>Через посилання забагато вузлів із резервом заміщенням вкладено один в одного: межа для точної відповіді становить {limit}. Скористайтеся моделюванням.</translation>
    </message>
    <message>
      <source>Tags can be nested at most {limit} deep.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Найбільша глибина вкладення тегів: {limit}.</translation>
    </message>
    <message>
      <source>The DOCTYPE declares entities or other rules, and these are not expanded.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>&lt;!DOCTYPE&gt; оголошує сутності або інші правила, а вони не розгортаються.</translation>
    </message>
    <message>
      <source>A fault tree's file can have at most {limit} tags.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Найбільша кількість тегів у файлі дерева відмов: {limit}.</translation>
    </message>
    <message>
      <source>The XML is not well formed: {cause}.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>XML побудовано неправильно: {cause}.</translation>
    </message>
    <message>
      <source>This is not an Open-PSA file: its first tag is not opsa-mef.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Це не файл Open-PSA: його перший тег не &lt;opsa-mef&gt;.</translation>
    </message>
    <message>
      <source>A name, with those around it, can have at most {limit} characters.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Найбільша кількість символів в імені разом з іменами, що його охоплюють: {limit}.</translation>
    </message>
    <message>
      <source>A definition has no name.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Визначення не має імені.</translation>
    </message>
    <message>
      <source>A name is defined more than once.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Ім’я визначено більше одного разу.</translation>
    </message>
    <message>
      <source>&lt;{tag}&gt; is not read. The figures are those of the fault tree alone.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>&lt;{tag}&gt; не читається. Показники стосуються лише дерева відмов.</translation>
    </message>
    <message>
      <source>&lt;{tag}&gt; cannot be read, and could change the answer.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>&lt;{tag}&gt; неможливо прочитати, а це може змінити результат.</translation>
    </message>
    <message>
      <source>&lt;{tag}&gt; has the wrong number of tags inside it.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>&lt;{tag}&gt; містить неправильну кількість тегів.</translation>
    </message>
    <message>
      <source>Names are used that are not defined, or not as that kind of thing.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Ужито імена, які не визначено або визначено як щось інше.</translation>
    </message>
    <message>
      <source>A definition depends on itself.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Визначення залежить саме від себе.</translation>
    </message>
    <message>
      <source>&lt;{tag}&gt; cannot be read: in a structure, no failure makes the object work. Use and, or and atleast.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>&lt;{tag}&gt; неможливо прочитати: у структурі жодна відмова не робить об’єкт працездатним. Уживайте &lt;and&gt;, &lt;or&gt; і &lt;atleast&gt;.</translation>
    </message>
    <message>
      <source>The min of &lt;atleast&gt; must be from 1 to the number of its arguments.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>«min» у &lt;atleast&gt; має бути від 1 до кількості його аргументів.</translation>
    </message>
    <message>
      <source>House events are true.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Події-умови істинні.</translation>
    </message>
    <message>
      <source>House events are false.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Події-умови хибні.</translation>
    </message>
    <message>
      <source>The file defines no gate, so it holds no fault tree.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>У файлі не визначено жодного вентиля, тож дерева відмов у ньому немає.</translation>
    </message>
    <message>
      <source>There is no gate “{name}”.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Вентиля «{name}» немає.</translation>
    </message>
    <message>
      <source>Several gates are used by no other.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Кілька вентилів не входять до жодного іншого.</translation>
    </message>
    <message>
      <source>House events and constants alone settle the top event.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Вершинну подію визначають самі лише події-умови та сталі.</translation>
    </message>
    <message>
      <source>House events and constants leave these without effect, so they are left out.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Через події-умови та сталі ці елементи ні на що не впливають, тому їх пропущено.</translation>
    </message>
    <message>
      <source>Gates and events that the top event does not depend on are left out.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Вентилі та події, від яких вершинна подія не залежить, пропущено.</translation>
    </message>
    <message>
      <source>These stand under the root as noncritical, and count through the rows that refer to them: {ids}.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Ці елементи стоять під коренем як некритичні й враховуються через рядки, що на них посилаються: {ids}.</translation>
    </message>
    <message>
      <source>Parameters can be nested at most {limit} deep.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Найбільша глибина вкладення параметрів: {limit}.</translation>
    </message>
    <message>
      <source>A value is not a number such as 1.5e-3.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Значення не є числом на зразок «1.5e-3».</translation>
    </message>
    <message>
      <source>&lt;{tag}&gt; has no value for the numbers in it.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>&lt;{tag}&gt; не має значення для наведених у ньому чисел.</translation>
    </message>
    <message>
      <source>&lt;{tag}&gt; is taken at its mean. Its spread is not kept.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>&lt;{tag}&gt; узято за середнім значенням. Розкид не зберігається.</translation>
    </message>
    <message>
      <source>The mission time must be in hours.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Час завдання має бути в годинах.</translation>
    </message>
    <message>
      <source>A parameter is used with a unit that is not its own.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Параметр ужито не з його одиницею виміру.</translation>
    </message>
    <message>
      <source>Parameters have the unit {unit}, while the mission time and numbers without a unit are in hours. SCRAM takes such numbers as they stand.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Параметри мають одиницю {unit}, а час завдання й числа без одиниці подано в годинах. SCRAM бере такі числа як є.</translation>
    </message>
    <message>
      <source>The unit {unit} is ignored.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Одиницю {unit} не враховано.</translation>
    </message>
    <message>
      <source>The unit {unit} is converted to hours.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Одиницю {unit} переведено в години.</translation>
    </message>
    <message>
      <source>Basic events have no probability. Type one for each.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Базові події не мають імовірності. Введіть її для кожної.</translation>
    </message>
    <message>
      <source>{field} must be from {low} to {high}.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>{field}: значення має бути від {low} до {high}.</translation>
    </message>
    <message>
      <source>Some probabilities change with time in a way that no law here does, such as a shifted Weibull law, a repair or a test. At what mission time shall they be taken?</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Деякі імовірності змінюються з часом не так, як жоден із наявних законів: наприклад, через зсув закону Вейбулла, ремонт або перевірку. Для якого часу завдання їх узяти?</translation>
    </message>
    <message>
      <source>Taken as a fixed probability at {hours} h, and right at that time only.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Узято як сталу імовірність на момент {hours} год; вона правильна лише для цього часу.</translation>
    </message>
    <message>
      <source>A law that does not follow the mission time gives a fixed probability.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Закон, що не залежить від часу завдання, дає сталу імовірність.</translation>
    </message>
    <message>
      <source>β is taken as a share of the failure rate. SCRAM takes it as a share of the probability, which is the same only while that is small. For its figure, state the mission time (--mission-time).</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>β узято як частку інтенсивності відмов. SCRAM бере її як частку імовірності, а це те саме, лише доки імовірність мала. Щоб отримати його результат, укажіть час завдання (--mission-time).</translation>
    </message>
    <message>
      <source>Each member of a β-factor group becomes its own failure or the common one.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Кожен член групи β-фактора стає власною відмовою або спільною.</translation>
    </message>
    <message>
      <source>The common-cause model “{model}” cannot be read. Only beta-factor can.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Модель спільної причини «{model}» неможливо прочитати. Читається лише «beta-factor».</translation>
    </message>
    <message>
      <source>β must be a number from 0 to 1.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>β має бути числом від 0 до 1.</translation>
    </message>
    <message>
      <source>No law needed the mission time, so the tree holds at any.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Жоден закон не потребував часу завдання, тож дерево правильне для будь-якого.</translation>
    </message>
    <message>
      <source>Answers about a table do not apply to a fault tree.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Відповіді щодо таблиці не стосуються дерева відмов.</translation>
    </message>
    <message>
      <source>A fault tree has no replacement times, so it cannot be simulated as it stands. See Reliability and Cut sets, under the tree.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Дерево відмов не має часів заміни, тому в такому вигляді його не можна моделювати. Див. вкладки «Надійність» і «Перерізи» під деревом.</translation>
    </message>
    <message>
      <source>With every copy spelled out, the fault tree would have more than the limit of {limit} gates and events.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>З усіма примірниками дерево відмов перевищило б межу кількості вентилів і подій: {limit}.</translation>
    </message>
    <message>
      <source>Element {id}: a fault tree can hold a standby only as one event of its own, and this one shares an element or a common cause with the rest.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Елемент {id}: дерево відмов може подати резерв заміщенням лише як окрему подію, а цей має спільний елемент або спільну причину з рештою.</translation>
    </message>
    <message>
      <source>Open-PSA has no DN or lognormal law and no standby, so these can be written only as their probabilities at one mission time: {ids}.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>В Open-PSA немає DN-закону, логнормального закону та резерву заміщенням, тому ці елементи можна записати лише як імовірності для одного часу завдання: {ids}.</translation>
    </message>
    <message>
      <source>Switched off, and left out: {ids}.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Вимкнено й пропущено: {ids}.</translation>
    </message>
    <message>
      <source>These cannot stop the object, and are left out: {ids}.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Ці елементи не можуть зупинити об’єкт, тому їх пропущено: {ids}.</translation>
    </message>
    <message>
      <source>Quantities, groups and networks are spelled out as gates: {ids}.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Кількості, групи та мережі розписано вентилями: {ids}.</translation>
    </message>
    <message>
      <source>Operating conditions are included in the laws: {ids}.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Умови експлуатації враховано в законах: {ids}.</translation>
    </message>
    <message>
      <source>Each common cause is one event, which these share: {ids}.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Кожна спільна причина є однією подією, спільною для цих елементів: {ids}.</translation>
    </message>
    <message>
      <source>In a fault tree, shared elements age whatever else has failed: {ids}.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>У дереві відмов спільні елементи старіють незалежно від інших відмов: {ids}.</translation>
    </message>
    <message>
      <source>A fault tree describes the first failure, without repair, and has no place for: {fields}.</source>
      <extracomment>core/diagnostics/fault_tree_files.py</extracomment>
      <translation>Дерево відмов описує першу відмову, без ремонту, і не вміщує таких величин: {fields}.</translation>
    </message>
    <message>
      <source>Paste or open failure records: ages with their status, dates of installation and removal, inspections, or the repairs of numbered units.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Вставте або відкрийте записи про відмови: вік зі станом, дати встановлення та зняття, огляди або ремонти пронумерованих виробів.</translation>
    </message>
    <message>
      <source>Paste or open the lives first.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Спершу вставте або відкрийте спостереження.</translation>
    </message>
    <message>
      <source>The lives saved in the project are damaged. Open or paste them anew.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Збережені в проєкті спостереження пошкоджено. Відкрийте або вставте їх знову.</translation>
    </message>
    <message>
      <source>Lives {rows}: an age must be between 0 and 1e15.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Спостереження {rows}: вік має бути від 0 до 1e15.</translation>
    </message>
    <message>
      <source>Lives {rows}: the entry is after the end of the life.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Спостереження {rows}: початковий вік більший за кінцеве напрацювання.</translation>
    </message>
    <message>
      <source>Lives {rows}: a failure needs an age of at least 1e-9.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Спостереження {rows}: вік на момент відмови має бути щонайменше 1e-9.</translation>
    </message>
    <message>
      <source>Every life ends at its entry, so no running time was observed.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Кожне спостереження закінчується в початковому віці, тож напрацювання не зафіксовано.</translation>
    </message>
    <message>
      <source>The exponential law's variation is always 1.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Коефіцієнт варіації експоненційного закону завжди дорівнює 1.</translation>
    </message>
    <message>
      <source>“{field}” has {count} values in these records; separate fits need 1 to {limit}.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Значень поля «{field}» у цих записах: {count}; для окремих оцінок потрібно від 1 до {limit}.</translation>
    </message>
    <message>
      <source>A shape is held for the Weibull law alone, and instead of ν.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Форму фіксують лише для закону Вейбулла і замість ν.</translation>
    </message>
    <message>
      <source>{law}: no life ends in a failure, so its spread cannot be fitted. Hold ν or the shape fixed for a lower bound on the mean life.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>{law}: жодне спостереження не закінчилося відмовою, тому розсіювання оцінити не можна. Зафіксуйте ν або форму, щоб отримати нижню межу середнього ресурсу.</translation>
    </message>
    <message>
      <source>{law}: these lives set no bound on the mean life.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>{law}: ці спостереження не обмежують середній ресурс.</translation>
    </message>
    <message>
      <source>{law}: the likelihood has no maximum at any mean life.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>{law}: правдоподібність не має максимуму за жодного середнього ресурсу.</translation>
    </message>
    <message>
      <source>{law}: the likelihood has no maximum within the range of ν that an element can have; it keeps rising towards one end. Hold ν fixed, or add more failures.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>{law}: правдоподібність не має максимуму в припустимому для елемента діапазоні ν, а зростає до однієї з його меж. Зафіксуйте ν або додайте більше відмов.</translation>
    </message>
    <message>
      <source>That is far beyond the oldest life seen, so it rests on the law's tail.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Це набагато більше за найдовше спостереження, тож оцінка спирається на хвіст закону.</translation>
    </message>
    <message>
      <source>So few failures say little of ν or of the law. Try holding ν fixed.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Така мала кількість відмов мало що каже про ν і про закон. Спробуйте зафіксувати ν.</translation>
    </message>
    <message>
      <source>The lives between repairs shorten as the units age (p = {p}): they wear out as a whole. No life law describes that; use the power-law process.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Напрацювання між ремонтами скорочуються з віком виробів (p = {p}): вони зношуються в цілому. Закон ресурсу цього не описує; користуйтеся степеневим процесом.</translation>
    </message>
    <message>
      <source>The lives between repairs lengthen as the units age (p = {p}). No life law describes that; use the power-law process.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Напрацювання між ремонтами зростають з віком виробів (p = {p}). Закон ресурсу цього не описує; користуйтеся степеневим процесом.</translation>
    </message>
    <message>
      <source>“{field}” has {count} values in these records. This fit pools them; they can be fitted separately.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Значень поля «{field}» у цих записах: {count}. Ця оцінка їх об’єднує; їх можна оцінити окремо.</translation>
    </message>
    <message>
      <source>Failures at the age 0, or at that of another repair, end no life: {count}.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Відмов у віці 0 або у віці іншого ремонту, які не закінчують жодного напрацювання: {count}.</translation>
    </message>
    <message>
      <source>The failures are too few to test for a trend.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Відмов замало для перевірки на тренд.</translation>
    </message>
    <message>
      <source>Those with fewer than {count} failures are given a constant failure rate.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Тим, що мають менше відмов, ніж {count}, надано сталу інтенсивність відмов.</translation>
    </message>
    <message>
      <source>There is no fit of these lives yet.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Для цих спостережень закон ще не підібрано.</translation>
    </message>
    <message>
      <source>The mean life is a lower bound.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Середній ресурс є нижньою межею.</translation>
    </message>
    <message>
      <source>Not applied, as the table explains: {names}.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Не застосовано, як пояснює таблиця: {names}.</translation>
    </message>
    <message>
      <source>The lives between repairs change with age, so no one law describes them.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Напрацювання між ремонтами змінюються з віком, тому їх не описує жоден один закон.</translation>
    </message>
    <message>
      <source>State the use per operating hour first: elements' lives are in hours.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Спершу вкажіть наробіток за годину роботи: ресурси елементів задано в годинах.</translation>
    </message>
    <message>
      <source>State the unit of the lives first: elements' lives are in hours.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Спершу вкажіть одиницю напрацювання: ресурс елементів задається в годинах.</translation>
    </message>
    <message>
      <source>Select the parts in the structure first.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Спершу виберіть деталі в структурі.</translation>
    </message>
    <message>
      <source>The structure has no such parts: {ids}.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>У структурі немає таких деталей: {ids}.</translation>
    </message>
    <message>
      <source>These rows only stand for other elements: {ids}.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Ці рядки лише посилаються на інші елементи: {ids}.</translation>
    </message>
    <message>
      <source>An assembly's life follows from its parts. Select only parts, and not: {ids}.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Ресурс вузла визначають його деталі. Виберіть лише деталі, без цих елементів: {ids}.</translation>
    </message>
    <message>
      <source>No fit can be applied.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Жодну оцінку застосувати не можна.</translation>
    </message>
    <message>
      <source>There is no fit.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Оцінки немає.</translation>
    </message>
    <message>
      <source>No part has this number, name or designation.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Жодна деталь не має такого артикула, назви чи позначення.</translation>
    </message>
    <message>
      <source>Another fit matches the same part.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Цій самій деталі відповідає інша оцінка.</translation>
    </message>
    <message>
      <source>Nothing failed: there is only a bound.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Відмов не було: є лише межа.</translation>
    </message>
    <message>
      <source>Its lives change with age.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Напрацювання змінюються з віком.</translation>
    </message>
    <message>
      <source>It waits in standby, so the records do not tell how long it ran.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Деталь очікує в резерві, тож із записів не видно, скільки вона працювала.</translation>
    </message>
    <message>
      <source>The fit is of {count} copies together; only an exponential law can be shared out.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Оцінка стосується всіх примірників разом ({count}); розділити між ними можна лише експоненційний закон.</translation>
    </message>
    <message>
      <source>It depends on which element one logged unit is.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Це залежить від того, яким елементом є одна облікова одиниця.</translation>
    </message>
    <message>
      <source>None of its parts lies inside the logged unit.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Жодна з відповідних деталей не входить до облікової одиниці.</translation>
    </message>
    <message>
      <source>Which element is one unit of the records, such as one serial number? The records count the failures of all the copies of a part in a unit, so the mean life of one copy depends on the answer.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Яким елементом є одна облікова одиниця записів, наприклад один серійний номер? Записи враховують відмови всіх примірників деталі в одиниці, тому від відповіді залежить середній ресурс одного примірника.</translation>
    </message>
    <message>
      <source>Any other assembly that holds the parts can be named too.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Можна вказати й будь-який інший вузол, що містить ці деталі.</translation>
    </message>
    <message>
      <source>The logged unit must be whole-object, each-part or an element's designation, not “{id}”.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Обліковою одиницею має бути whole-object, each-part або позначення елемента, а не «{id}».</translation>
    </message>
    <message>
      <source>Each of these records is the life of one part, so there is no logged unit to name.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Кожен із цих записів є ресурсом однієї деталі, тому облікову одиницю вказувати не потрібно.</translation>
    </message>
    <message>
      <source>One logged unit is taken to be {unit}.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>За облікову одиницю взято {unit}.</translation>
    </message>
    <message>
      <source>One logged unit is taken to hold one running copy of the part, whichever element it is.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Вважається, що облікова одиниця містить один працюючий примірник деталі, хоч яким елементом вона є.</translation>
    </message>
    <message>
      <source>Each life in the records is taken to be that of one part.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Кожен ресурс у записах вважається ресурсом однієї деталі.</translation>
    </message>
    <message>
      <source>No factor is applied to the fitted mean life.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Оцінений середній ресурс застосовано без множника.</translation>
    </message>
    <message>
      <source>The fitted mean life is multiplied by {factor} for {ids}, because that many copies run in one unit.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Для {ids} оцінений середній ресурс помножено на {factor}, бо стільки примірників працює в одній одиниці.</translation>
    </message>
    <message>
      <source>These parts lie outside the logged unit, and get the same life as those inside it: {ids}.</source>
      <extracomment>core/diagnostics/fitting.py</extracomment>
      <translation>Ці деталі не входять до облікової одиниці й отримують такий самий ресурс, як деталі в ній: {ids}.</translation>
    </message>
    <message>
      <source>Nothing was left out or assumed. Check the tree, then press Import.</source>
      <extracomment>core/diagnostics/import_outcomes.py</extracomment>
      <translation>Нічого не пропущено, припущень не зроблено. Перевірте дерево й натисніть «Імпортувати».</translation>
    </message>
    <message>
      <source>Added: {count} ({ids}).</source>
      <extracomment>core/diagnostics/import_outcomes.py</extracomment>
      <translation>Додано: {count} ({ids}).</translation>
    </message>
    <message>
      <source>Changed: {count} ({ids}).</source>
      <extracomment>core/diagnostics/import_outcomes.py</extracomment>
      <translation>Змінено: {count} ({ids}).</translation>
    </message>
    <message>
      <source>Removed: {count} ({ids}).</source>
      <extracomment>core/diagnostics/import_outcomes.py</extracomment>
      <translation>Вилучено: {count} ({ids}).</translation>
    </message>
    <message>
      <source>No element is added, changed or removed.</source>
      <extracomment>core/diagnostics/import_outcomes.py</extracomment>
      <translation>Жодного елемента не додано, не змінено й не вилучено.</translation>
    </message>
    <message>
      <source>These still link or refer to removed elements: {ids}.</source>
      <extracomment>core/diagnostics/import_outcomes.py</extracomment>
      <translation>Ці елементи досі мають зв’язки з вилученими або посилаються на них: {ids}.</translation>
    </message>
    <message>
      <source>Ids already in use are changed: {ids}.</source>
      <extracomment>core/diagnostics/import_outcomes.py</extracomment>
      <translation>Змінено вже зайняті позначення: {ids}.</translation>
    </message>
    <message>
      <source>{id} becomes an assembly: its own mean life is no longer used.</source>
      <extracomment>core/diagnostics/import_outcomes.py</extracomment>
      <translation>{id} стає вузлом: його власний середній ресурс більше не використовується.</translation>
    </message>
    <message>
      <source>The table's top rows become branches of {id}.</source>
      <extracomment>core/diagnostics/import_outcomes.py</extracomment>
      <translation>Верхні рядки таблиці стають гілками вузла {id}.</translation>
    </message>
    <message>
      <source>The project keeps its own values for: {names}.</source>
      <extracomment>core/diagnostics/import_outcomes.py</extracomment>
      <translation>Проєкт зберігає власні значення для: {names}.</translation>
    </message>
    <message>
      <source>The variant “{name}” loses its changes to removed elements: {ids}.</source>
      <extracomment>core/diagnostics/import_outcomes.py</extracomment>
      <translation>Варіант «{name}» втрачає свої зміни у вилучених елементах: {ids}.</translation>
    </message>
    <message>
      <source>The variant “{name}” changes elements that were renamed or have new or lost namesakes: {ids}. Check that these are still the ones meant.</source>
      <extracomment>core/diagnostics/import_outcomes.py</extracomment>
      <translation>Варіант «{name}» змінює елементи, які перейменовано або в яких з’явилися чи зникли однойменні: {ids}. Перевірте, чи це досі ті самі елементи.</translation>
    </message>
    <message>
      <source>The table's prices are in {marked}. The project names no currency.</source>
      <extracomment>core/diagnostics/import_outcomes.py</extracomment>
      <translation>Валюта цін у таблиці: {marked}. У проєкті валюту не вказано.</translation>
    </message>
    <message>
      <source>“{text}” could be one time, or a time and an event. Put the headings “time” or “time,event” in the first row.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>«{text}» може бути одним значенням часу або часом і подією. Додайте в перший рядок заголовки «time» або «time,event».</translation>
    </message>
    <message>
      <source>There are no headings: the columns are read as {names}.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Заголовків немає; стовпці прочитано так: {names}.</translation>
    </message>
    <message>
      <source>No column is headed “time”, or is known to hold the lives or their end dates. The columns are: {columns}.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Немає стовпця «time» чи іншого, про який відомо, що він містить напрацювання або дати закінчення. Стовпці: {columns}.</translation>
    </message>
    <message>
      <source>Column {column} could change the answer. What does it hold? Its values are: {values}.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Стовпець {column} може змінити відповідь. Що він містить? Його значення: {values}.</translation>
    </message>
    <message>
      <source>These columns may divide the lives into groups, which are pooled here: {columns}. To fit the groups apart, read one as the part number.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Ці стовпці можуть ділити спостереження на групи, які тут об’єднано: {columns}. Щоб оцінити групи окремо, прочитайте один із них як артикул.</translation>
    </message>
    <message>
      <source>Columns {lower} and {upper} look like the ends of intervals. What does column {time} hold? Its values are: {values}.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Стовпці {lower} і {upper} схожі на межі інтервалів. Що містить стовпець {time}? Його значення: {values}.</translation>
    </message>
    <message>
      <source>Column {column} may hold the age at which watching began, or the last inspection before a failure. It holds: {values}.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Стовпець {column} може містити вік на початку спостереження або останній огляд перед відмовою. У ньому: {values}.</translation>
    </message>
    <message>
      <source>Beside dates, column {column} may hold the lives, or the time of the repair. It holds: {values}.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Поруч із датами стовпець {column} може містити напрацювання або час ремонту. У ньому: {values}.</translation>
    </message>
    <message>
      <source>The lives are taken from column {column}, not the dates.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Напрацювання взято зі стовпця {column}, а не з дат.</translation>
    </message>
    <message>
      <source>Column {failed} is read as the ages of failures, and column {running} as those of other units, which still run.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Стовпець {failed} прочитано як вік відмов, а стовпець {running} — як вік інших виробів, що ще працюють.</translation>
    </message>
    <message>
      <source>There is no column “event”: every life is a failure.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Немає стовпця «event»: кожне спостереження вважається відмовою.</translation>
    </message>
    <message>
      <source>Column {column} is read as the status: {values}.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Стовпець {column} прочитано як стан: {values}.</translation>
    </message>
    <message>
      <source>It may say which lives ended in a failure.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Він може вказувати, які спостереження закінчилися відмовою.</translation>
    </message>
    <message>
      <source>It contradicts the row's event.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Значення суперечить події в цьому рядку.</translation>
    </message>
    <message>
      <source>Column {column} may say which lives ended in a failure. It holds: {values}.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Стовпець {column} може вказувати, які спостереження закінчилися відмовою. У ньому: {values}.</translation>
    </message>
    <message>
      <source>Column {column}: an empty cell is read as “{meaning}”.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Стовпець {column}: порожню клітинку прочитано як «{meaning}».</translation>
    </message>
    <message>
      <source>These may not be failures.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Це можуть бути не відмови.</translation>
    </message>
    <message>
      <source>Column {column} tells how each life ended. Failures: {failed}. No failure: {running}.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Стовпець {column} каже, чим закінчилося кожне спостереження. Відмови: {failed}. Без відмови: {running}.</translation>
    </message>
    <message>
      <source>The value is missing.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Бракує значення.</translation>
    </message>
    <message>
      <source>Column {column}: 100+ and &gt;100 are read as still running, &lt;100 as failed before 100, and 100–200 as failed between them.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Стовпець {column}: 100+ і &gt;100 прочитано як «ще працює», &lt;100 — як відмову до 100, а 100–200 — як відмову між ними.</translation>
    </message>
    <message>
      <source>The interval ends before it begins.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Інтервал закінчується раніше, ніж починається.</translation>
    </message>
    <message>
      <source>A failure between two ages needs a column for the other age.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Для відмови між двома значеннями віку потрібен стовпець із другим значенням.</translation>
    </message>
    <message>
      <source>A life without a failure is taken to end at the start of its interval.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Спостереження без відмови вважається закінченим на початку свого інтервалу.</translation>
    </message>
    <message>
      <source>A failure needs the age at which it was found.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Для відмови потрібен вік, у якому її виявлено.</translation>
    </message>
    <message>
      <source>The life ends before it begins.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Спостереження закінчується раніше, ніж починається.</translation>
    </message>
    <message>
      <source>The entry age is after the end of the life.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Початковий вік більший за кінцеве напрацювання.</translation>
    </message>
    <message>
      <source>The ages mix units that cannot be converted: {units}.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Вік подано в одиницях, які не переводяться одна в одну: {units}.</translation>
    </message>
    <message>
      <source>Column {column} needs a unit, as the other time has.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Для стовпця {column} потрібна одиниця, як і для іншого стовпця часу.</translation>
    </message>
    <message>
      <source>“{text}” is not a date, such as 2024-12-31.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>«{text}» не є датою, як-от 2024-12-31.</translation>
    </message>
    <message>
      <source>Column {column}: numbers are read as a spreadsheet's dates.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Стовпець {column}: числа прочитано як дати електронної таблиці.</translation>
    </message>
    <message>
      <source>Dates such as {text} are read with the day first.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>У датах, як-от {text}, першим прочитано день.</translation>
    </message>
    <message>
      <source>Does the day or the month come first in dates such as {text}?</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Що стоїть першим у датах, як-от {text}: день чи місяць?</translation>
    </message>
    <message>
      <source>Column {column} holds ages, which cannot be used with dates.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Стовпець {column} містить вік, який не можна використати разом із датами.</translation>
    </message>
    <message>
      <source>The lives are calendar hours between dates, whether or not the units ran all the time.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Напрацювання — це календарні години між датами, незалежно від того, чи вироби працювали весь час.</translation>
    </message>
    <message>
      <source>There is no status: every life with an end date is a failure.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Стану не вказано: кожне спостереження з датою закінчення є відмовою.</translation>
    </message>
    <message>
      <source>No column says when the units were installed. Name one, give the date on which all were new, or count from each unit's first record.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Жоден стовпець не каже, коли вироби встановлено. Вкажіть такий стовпець, задайте дату, коли всі були новими, або рахуйте від першого запису кожного виробу.</translation>
    </message>
    <message>
      <source>Units still in service are counted up to {date}.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Вироби, що досі в експлуатації, враховано до {date}.</translation>
    </message>
    <message>
      <source>The records go on past that date, to {date}.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Записи тривають і після цієї дати, до {date}.</translation>
    </message>
    <message>
      <source>Up to which date are the units still in service known to have run? Give the date of the export, or take the latest in the table, {date}.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>До якої дати напевно працювали вироби, що досі в експлуатації? Задайте дату вивантаження або візьміть найпізнішу в таблиці, {date}.</translation>
    </message>
    <message>
      <source>Some rows are left out, as you asked.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Деякі рядки пропущено, як ви вказали.</translation>
    </message>
    <message>
      <source>At most {limit} lives can be read.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Найбільша кількість спостережень: {limit}.</translation>
    </message>
    <message>
      <source>No row stands for any unit.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Жоден рядок не відповідає жодному виробу.</translation>
    </message>
    <message>
      <source>An empty count is read as 1.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Порожню кількість прочитано як 1.</translation>
    </message>
    <message>
      <source>It is less than the number failed.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Це менше за кількість відмов.</translation>
    </message>
    <message>
      <source>Each unit is taken as inspected once, and its failure as earlier.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Вважається, що кожен виріб оглянуто один раз, а відмова сталася раніше.</translation>
    </message>
    <message>
      <source>The failures counted are taken to be at the very ages of column {column}. If they were found at inspections, read it as “{field}” (readout).</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Пораховані відмови віднесено точно до віку зі стовпця {column}. Якщо їх виявлено на оглядах, прочитайте його як «{field}» (readout).</translation>
    </message>
    <message>
      <source>Column {column} stands beside a count of failures. It holds: {values}.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Стовпець {column} стоїть поруч із кількістю відмов. У ньому: {values}.</translation>
    </message>
    <message>
      <source>No column counts the units still running: there are none.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Жоден стовпець не рахує справні вироби: їх немає.</translation>
    </message>
    <message>
      <source>No law gives a failure at the age 0. See rows: {rows}.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Жоден закон не дає відмови у віці 0. Див. рядки: {rows}.</translation>
    </message>
    <message>
      <source>Failures at the age 0 are left out.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Відмови у віці 0 пропущено.</translation>
    </message>
    <message>
      <source>Failures at the age 0 are taken as before the least other age.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Відмови у віці 0 вважаються такими, що сталися до найменшого іншого віку.</translation>
    </message>
    <message>
      <source>Column {column} repeats. Are its rows repairs of one unit?</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Стовпець {column} повторюється. Чи є його рядки ремонтами одного виробу?</translation>
    </message>
    <message>
      <source>Column {column} repeats, as in repair histories: {values}. What does column {time} hold?</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Стовпець {column} повторюється, як в історіях ремонтів: {values}. Що містить стовпець {time}?</translation>
    </message>
    <message>
      <source>Column {column} repeats, but the times under it go up and down, so each row is read as a life of its own.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Значення стовпця {column} повторюються, але час для них то зростає, то спадає, тож кожен рядок прочитано як окреме напрацювання.</translation>
    </message>
    <message>
      <source>Column {column} repeats, so the rows are read as repair histories, and column {time} as each unit's running age.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Стовпець {column} повторюється, тому рядки прочитано як історії ремонтів, а стовпець {time} — як сумарне напрацювання кожного виробу.</translation>
    </message>
    <message>
      <source>A repair history needs the exact age of each failure.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Для історії ремонтів потрібен точний вік кожної відмови.</translation>
    </message>
    <message>
      <source>A row without a failure inside a history renews nothing. If it is a planned replacement, give its status the meaning “planned”.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Рядок без відмови всередині історії нічого не оновлює. Якщо це планова заміна, надайте його стану значення «planned».</translation>
    </message>
    <message>
      <source>Some histories end with a failure: any running time after it is not counted.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>Деякі історії закінчуються відмовою: напрацювання після неї не враховано.</translation>
    </message>
    <message>
      <source>A history cannot have a break in which the unit was not watched.</source>
      <extracomment>core/diagnostics/life_data_tables.py</extracomment>
      <translation>В історії не може бути перерви, коли за виробом не спостерігали.</translation>
    </message>
    <message>
      <source>A fixed probability has no time to failure, so it cannot be simulated. The object's reliability and cut sets need no simulation.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Стала ймовірність не має часу до відмови, тож її не можна моделювати. Для безвідмовності та перерізів об’єкта моделювання не потрібне.</translation>
    </message>
    <message>
      <source>On-line repair needs the time to replace one unit.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Для ремонту без зупинки потрібен час заміни одного блока.</translation>
    </message>
    <message>
      <source>On-line repair is ignored: it is not a redundant group.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Ремонт без зупинки не враховано: це не резервована група.</translation>
    </message>
    <message>
      <source>A lognormal replacement time needs its variation.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Для логнормального часу заміни потрібна варіація.</translation>
    </message>
    <message>
      <source>Its crew has no size, so no job ever waits for it.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Розмір його бригади не задано, тож жодна робота на неї не чекає.</translation>
    </message>
    <message>
      <source>It is inside a redundant group, whose units are renewed whole. Set maintenance and on-line repair on the group instead, or turn the group into branches.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Він у резервованій групі, блоки якої оновлюють цілком. Задайте обслуговування й ремонт без зупинки для групи або перетворіть її на гілки.</translation>
    </message>
    <message>
      <source>An inspection needs a wear threshold.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Для огляду потрібен поріг зносу.</translation>
    </message>
    <message>
      <source>The wear threshold is ignored without an inspection interval.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Без періодичності огляду поріг зносу не враховується.</translation>
    </message>
    <message>
      <source>An inspection sees only the wear of DN parts outside groups, and it has none.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Огляд виявляє знос лише деталей із DN-розподілом поза групами, а тут таких немає.</translation>
    </message>
    <message>
      <source>Its service has no interval.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Для його ТО не задано періодичність.</translation>
    </message>
    <message>
      <source>A preventive replacement needs a preventive time or a replacement time.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Для профілактичної заміни потрібен час профілактики або час заміни.</translation>
    </message>
    <message>
      <source>Its price, {price}, stands for all that it holds, which adds up to {sum}. Clear it to use that sum.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Його ціна, {price}, замінює ціни всього, що він містить, а їхня сума становить {sum}. Очистьте її, щоб узяти цю суму.</translation>
    </message>
    <message>
      <source>With no lead time, its spares never run out.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Без часу постачання його запчастини ніколи не вичерпуються.</translation>
    </message>
    <message>
      <source>The stock “{name}” never runs out: its number of spares is empty, which means unlimited. Type 0 if none is kept.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Запас «{name}» не вичерпується: кількість запчастин порожня, тобто необмежена. Введіть 0, якщо запасу немає.</translation>
    </message>
    <message>
      <source>Its depot never runs out until it has both a number of spares and a turnaround.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Склад не вичерпується, доки не задано і кількість запчастин, і час поповнення.</translation>
    </message>
    <message>
      <source>Mending at the site needs both its share and its time. What is empty counts as 0.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Для ремонту на місці потрібні і частка, і час. Порожнє вважається нулем.</translation>
    </message>
    <message>
      <source>Its spares are never used, because it is never replaced on its own.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Його запчастини не використовуються, бо його ніколи не замінюють окремо.</translation>
    </message>
    <message>
      <source>Element {id} gives “{name}” another {field}: {own}, where it has {shared}. Type the right one.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Елемент {id} задає для «{name}» інше значення величини «{field}»: {own} замість {shared}. Введіть правильне.</translation>
    </message>
    <message>
      <source>{kind} “{name}”: no element uses it.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>{kind} «{name}»: не використовується жодним елементом.</translation>
    </message>
    <message>
      <source>Its test lasts as long as its interval, or longer.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Перевірка триває стільки ж, як її період, або довше.</translation>
    </message>
    <message>
      <source>Its test has nothing to find in the model, because no failure that it covers is marked as hidden.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>У моделі його перевірці нема чого знаходити, бо жодну з відмов, які вона охоплює, не позначено як приховану.</translation>
    </message>
    <message>
      <source>Nothing ever finds its hidden failure. Give it, or an assembly above it, a test interval.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Його приховану відмову ніщо не виявить. Задайте періодичність перевірки для нього або для вузла над ним.</translation>
    </message>
    <message>
      <source>Nothing ever finds the failures that its tests miss. Replace it by age or in a service.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Відмов, які пропускають перевірки, ніщо не виявить. Замінюйте його за ресурсом або під час ТО.</translation>
    </message>
    <message>
      <source>Nothing can replace it. Give it, or an assembly above it, a replacement time.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Його неможливо замінити. Задайте час заміни для нього або для вузла над ним.</translation>
    </message>
    <message>
      <source>Nothing within its branch can replace it, while other branches of {assembly} are repaired. Give it, or an assembly in its branch, a replacement time.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>У його гілці ніщо не може його замінити, тоді як інші гілки вузла {assembly} ремонтують. Задайте час заміни для нього або для вузла в його гілці.</translation>
    </message>
    <message>
      <source>It stands for {id}, which nothing would replace when it stops this branch. Give that a replacement time.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Він заступає елемент {id}, який ніщо не замінить, коли той зупинить цю гілку. Задайте для того елемента час заміни.</translation>
    </message>
    <message>
      <source>It can fail to start, so it needs a replacement time of its own.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Він може не запуститися, тож потребує власного часу заміни.</translation>
    </message>
    <message>
      <source>A reference cannot fail to start. Put it inside an assembly with a replacement time.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Посилання не може не запуститися. Помістіть його у вузол із часом заміни.</translation>
    </message>
    <message>
      <source>It can fail to start, but its replacement time is that of one unit. Put it inside an assembly with the time to mend a failed start.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Він може не запуститися, але його час заміни стосується одного блока. Помістіть його у вузол із часом усунення невдалого пуску.</translation>
    </message>
    <message>
      <source>Nobody repairs its units while it runs: it runs until it fails, and is then replaced whole. If failed units are replaced meanwhile, choose On-line repair.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Його блоків ніхто не ремонтує під час роботи: він працює до відмови, а тоді його замінюють цілком. Якщо блоки замінюють тим часом, виберіть «Ремонт без зупинки».</translation>
    </message>
    <message>
      <source>Nobody repairs its branches while it runs: it runs until it fails, and is then replaced whole. If they are repaired meanwhile, give them replacement times.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Його гілок ніхто не ремонтує під час роботи: він працює до відмови, а тоді його замінюють цілком. Якщо їх ремонтують тим часом, задайте для них час заміни.</translation>
    </message>
    <message>
      <source>Nothing replaces it: it stays failed until an assembly around it is replaced.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Його ніщо не замінює: він лишається несправним, доки не замінять вузол, до якого він входить.</translation>
    </message>
    <message>
      <source>Its replacement time is never used: its branches are repaired instead, or hold only references.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Його час заміни не використовується: натомість ремонтують гілки, або в них лише посилання.</translation>
    </message>
    <message>
      <source>The failing set is incomplete: nothing on {path} is marked.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Множина відмовляючих елементів неповна: на шляху {path} нічого не позначено.</translation>
    </message>
    <message>
      <source>The failing set is redundant: on {path}, both it and {other} are marked.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Множина відмовляючих елементів надлишкова: на шляху {path} позначено і цей елемент, і {other}.</translation>
    </message>
    <message>
      <source>It is inside a redundant group, which fails as a whole. Mark the group instead.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Елемент входить до резервованої групи, яка відмовляє як ціле. Позначте саму групу.</translation>
    </message>
    <message>
      <source>It does not fail as a whole: what is inside it is repaired while it runs.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>Він не відмовляє як ціле: його складові ремонтують під час роботи.</translation>
    </message>
    <message>
      <source>only a lognormal replacement time has one.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>вона є лише в логнормального часу заміни.</translation>
    </message>
    <message>
      <source>it is inside a redundant group, whose units are replaced whole.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>він у резервованій групі, блоки якої замінюють цілком.</translation>
    </message>
    <message>
      <source>it has no replacement time of its own.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>він не має власного часу заміни.</translation>
    </message>
    <message>
      <source>it has no crew of its own.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>він не має власної бригади.</translation>
    </message>
    <message>
      <source>its number of spares is empty, which means unlimited. Type 0 if none is kept.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>кількість запчастин порожня, тобто необмежена. Введіть 0, якщо запасу немає.</translation>
    </message>
    <message>
      <source>it has no test interval.</source>
      <extracomment>core/diagnostics/maintenance_checks.py</extracomment>
      <translation>не задано періодичність перевірки.</translation>
    </message>
    <message>
      <source>There is no element {id}.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Немає елемента {id}.</translation>
    </message>
    <message>
      <source>There is no variant “{name}”. The project has: {names}.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Немає варіанта «{name}». У проєкті є: {names}.</translation>
    </message>
    <message>
      <source>An element has no designation.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Елемент не має позначення.</translation>
    </message>
    <message>
      <source>The designation {id} is used more than once.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Позначення {id} повторюється.</translation>
    </message>
    <message>
      <source>Only one element can have no parent: {ids}.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Лише один елемент може не мати батьківського вузла: {ids}.</translation>
    </message>
    <message>
      <source>Element {id}: its parent {parent} is unknown.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Елемент {id}: невідомий батьківський вузол {parent}.</translation>
    </message>
    <message>
      <source>These elements form a cycle, each inside the next: {ids}.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Ці елементи утворюють цикл, де кожен входить до наступного: {ids}.</translation>
    </message>
    <message>
      <source>Element {id} lies deeper than the limit of {limit} levels.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Елемент {id} лежить надто глибоко. Найбільша кількість рівнів: {limit}.</translation>
    </message>
    <message>
      <source>A project holds at most {limit} elements.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Найбільша кількість елементів у проєкті: {limit}.</translation>
    </message>
    <message>
      <source>With quantities and units counted, the object has more than the limit of {limit} elements. This one has the most copies.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>З урахуванням кількостей і блоків число елементів об’єкта перевищує межу {limit}. Цей елемент має найбільше примірників.</translation>
    </message>
    <message>
      <source>The structure is empty. Add an element or import a parts list.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Структура порожня. Додайте елемент або імпортуйте перелік елементів.</translation>
    </message>
    <message>
      <source>Every part is switched off.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Усі деталі вимкнено.</translation>
    </message>
    <message>
      <source>It has no mean life.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Не задано середній ресурс.</translation>
    </message>
    <message>
      <source>It has no probability.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Не задано ймовірність.</translation>
    </message>
    <message>
      <source>Its law needs a variation ν.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Для його закону потрібен коефіцієнт варіації ν.</translation>
    </message>
    <message>
      <source>Its operating conditions take the mean life outside 1e-15 to 1e21 hours.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Умови експлуатації виводять середній ресурс за межі від 1e-15 до 1e21 год.</translation>
    </message>
    <message>
      <source>Its mean life is ignored: an assembly's life follows from its parts.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Його середній ресурс не враховано: ресурс вузла визначають деталі.</translation>
    </message>
    <message>
      <source>Its shape is ignored: only the Weibull law has one.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Параметр форми не враховано: він є лише в закону Вейбулла.</translation>
    </message>
    <message>
      <source>The figures rest on starting values that nobody typed. Values: {count}; elements: {ids}.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Результати спираються на початкові значення, яких ніхто не вводив. Значень: {count}; елементи: {ids}.</translation>
    </message>
    <message>
      <source>A redundant group needs its number of units.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Для резервованої групи потрібне число блоків.</translation>
    </message>
    <message>
      <source>It requires more units than it has.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Потрібно більше блоків, ніж є в групі.</translation>
    </message>
    <message>
      <source>In a cold group one unit works at a time, so only 1 can be required.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>За ненавантаженого резерву одночасно працює один блок, тож потрібним може бути лише 1.</translation>
    </message>
    <message>
      <source>Its number of units is ignored until the redundancy is hot or cold.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Число блоків не враховується, доки не вибрано навантажений або ненавантажений резерв.</translation>
    </message>
    <message>
      <source>A common cause strikes parts. Name it on the parts inside this assembly.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Спільна причина вражає деталі. Укажіть її для деталей цього вузла.</translation>
    </message>
    <message>
      <source>A common cause needs parts with a mean life, not a fixed probability.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Для спільної причини потрібні деталі із середнім ресурсом, а не зі сталою ймовірністю.</translation>
    </message>
    <message>
      <source>Its common cause has no share β.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Для його спільної причини не задано частку β.</translation>
    </message>
    <message>
      <source>No other part has its common cause. Check the name's spelling.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Жодна інша деталь не має цієї спільної причини. Перевірте написання назви.</translation>
    </message>
    <message>
      <source>It needs more branches than it has: {needed} needed, {count} there.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Потрібно більше гілок, ніж є: потрібно {needed}, є {count}.</translation>
    </message>
    <message>
      <source>It needs all its branches, so it has no reserve and works as a series does.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Потрібні всі гілки, тож резерву немає і вузол працює як послідовний.</translation>
    </message>
    <message>
      <source>Its links name what is not its child: {ids}.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>У зв’язках названо те, що не є його складовою: {ids}.</translation>
    </message>
    <message>
      <source>Its links pass through noncritical children: {ids}.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Зв’язки проходять через некритичні складові: {ids}.</translation>
    </message>
    <message>
      <source>A link leads straight from in to out, so it could never fail.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Зв’язок веде просто від in до out, тож мережа ніколи б не відмовила.</translation>
    </message>
    <message>
      <source>No path of links leads from in to out.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Жоден шлях за зв’язками не веде від in до out.</translation>
    </message>
    <message>
      <source>These children lie on no path from in to out: {ids}. Link them, or mark them as noncritical.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Ці складові не лежать на жодному шляху від in до out: {ids}. З’єднайте їх або позначте як некритичні.</translation>
    </message>
    <message>
      <source>Capacities are ignored until the whole object has one, which is the demand.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Продуктивність не враховується, доки її не задано для всього об’єкта: це потреба.</translation>
    </message>
    <message>
      <source>An assembly cannot stand for another element. Put the reference in a row of its own.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Вузол не може заступати інший елемент. Винесіть посилання в окремий рядок.</translation>
    </message>
    <message>
      <source>It stands for {id}, and there is no such element.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Він заступає {id}, а такого елемента немає.</translation>
    </message>
    <message>
      <source>It stands for {id}, of which there are several copies.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Він заступає елемент {id}, примірників якого кілька.</translation>
    </message>
    <message>
      <source>It is in a loop of references: what it stands for depends on it.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Він у циклі посилань: те, що він заступає, залежить від нього.</translation>
    </message>
    <message>
      <source>This reference makes {id} a spare that is never used up: it can serve here and elsewhere at the same time. If it can really serve in only one place, the figures are too good. In that case, put the running branches and their common spare in one standby assembly.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Через це посилання {id} стає резервом, який ніколи не вичерпується: він може працювати тут і в іншому місці водночас. Якщо насправді він може працювати лише в одному місці, показники завищені. Тоді помістіть робочі гілки та їхній спільний резерв в один вузол із резервом заміщенням.</translation>
    </message>
    <message>
      <source>It stands for {id}, which waits as a spare. Being needed here does not start {id} or make it age, so the figures may be too good. If {id} runs all the time, move it out of the waiting branch.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Він заступає {id}, що чекає в резерві. Потреба в ньому тут не вмикає {id} і не змушує його старіти, тож показники можуть бути завищені. Якщо {id} працює постійно, винесіть його з резервної гілки.</translation>
    </message>
    <message>
      <source>The requirement on P needs both a probability and a running time.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Для вимоги до P потрібні і ймовірність, і час роботи.</translation>
    </message>
    <message>
      <source>“{field}” is ignored: {why}</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>Величину «{field}» не враховано: {why}</translation>
    </message>
    <message>
      <source>only the Weibull law has one.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>вона є лише в закону Вейбулла.</translation>
    </message>
    <message>
      <source>the scale η is used instead.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>замість неї використано масштаб η.</translation>
    </message>
    <message>
      <source>its law is not a fixed probability.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>закон не є сталою ймовірністю.</translation>
    </message>
    <message>
      <source>its law is a fixed probability.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>закон є сталою ймовірністю.</translation>
    </message>
    <message>
      <source>the exponential law's is always 1.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>в експоненційного закону вона завжди дорівнює 1.</translation>
    </message>
    <message>
      <source>an assembly's life follows from its parts.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>ресурс вузла визначають його деталі.</translation>
    </message>
    <message>
      <source>it has no children to connect. For identical units, use Redundancy.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>немає складових, які можна з’єднати. Для однакових блоків є «Резервування».</translation>
    </message>
    <message>
      <source>it is not a parallel or standby assembly.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>це не паралельний вузол і не вузол із заміщенням.</translation>
    </message>
    <message>
      <source>it is not a network.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>це не мережа.</translation>
    </message>
    <message>
      <source>it is not a standby assembly.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>це не вузол із заміщенням.</translation>
    </message>
    <message>
      <source>it is not a branch of a standby assembly.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>це не гілка вузла із заміщенням.</translation>
    </message>
    <message>
      <source>it is the whole object.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>це весь об’єкт.</translation>
    </message>
    <message>
      <source>it stands for another element.</source>
      <extracomment>core/diagnostics/model_checks.py</extracomment>
      <translation>він заступає інший елемент.</translation>
    </message>
    <message>
      <source>That difference is not significant.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Ця різниця незначуща.</translation>
    </message>
    <message>
      <source>The difference from the next best is not significant: {name}.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Різниця з наступним найкращим кандидатом незначуща: {name}.</translation>
    </message>
    <message>
      <source>On fresh random numbers it misses {least}%. Ask for a finer precision.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>На нових випадкових числах {least}% не досягнуто. Задайте вищу точність.</translation>
    </message>
    <message>
      <source>On fresh random numbers it is too close to {least}% to be sure of meeting it.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>На нових випадкових числах результат надто близький до {least}%, щоб бути певним у виконанні вимоги.</translation>
    </message>
    <message>
      <source>Downtime costs nothing here, so the plan gives up availability wherever that saves money and no requirement forbids it. Give the cost of downtime in the settings.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Простій тут нічого не коштує, тому план жертвує готовністю всюди, де це заощаджує гроші й не порушує вимог. Задайте вартість простою в параметрах.</translation>
    </message>
    <message>
      <source>Some variants have another horizon, downtime cost or discount. All were judged by this one's.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Деякі варіанти мають інший горизонт, вартість простою або дисконт. Усі оцінено за параметрами цього варіанта.</translation>
    </message>
    <message>
      <source>In some branch the search was cut short, so a better plan may exist.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>В одній із гілок пошук скорочено, тож кращий план може існувати.</translation>
    </message>
    <message>
      <source>No net gain is proven for the steps with these numbers: {names}.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Чистий виграш не підтверджено для кроків із такими номерами: {names}.</translation>
    </message>
    <message>
      <source>Could not be tried: {names}. {reason}</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Не вдалося випробувати: {names}. {reason}</translation>
    </message>
    <message>
      <source>One plan adds at most {limit} units to an element.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Один план додає до елемента не більше ніж {limit} блоків.</translation>
    </message>
    <message>
      <source>The redesign is no quicker than the present replacement.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Доопрацювання не пришвидшує теперішню заміну.</translation>
    </message>
    <message>
      <source>The whole object cannot be duplicated. Put its parts in an assembly, and allow that more.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Увесь об’єкт не можна продублювати. Помістіть його частини у вузол і дозвольте більше блоків цьому вузлу.</translation>
    </message>
    <message>
      <source>A change from a variant makes the element a redundant group already.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Зміна з варіанта вже робить цей елемент резервованою групою.</translation>
    </message>
    <message>
      <source>Its failures are hidden, so nothing would call on a waiting unit. Choose hot added units.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Його відмови приховані, тож ніщо не ввімкнуло б резервний блок. Виберіть навантажені додані блоки.</translation>
    </message>
    <message>
      <source>No common cause is entered for {names}, so the added units are taken to fail independently. The plan's figures are probably too good.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Для {names} спільну причину не задано, тому додані блоки вважаються такими, що відмовляють незалежно. Показники плану, ймовірно, завищені.</translation>
    </message>
    <message>
      <source>The plan is shown to meet this requirement only if less than about {share}% of the units' failures have a common cause (β): {requirement}. Enter β before you act on it.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Виконання цієї вимоги планом підтверджено, лише якщо спільну причину (β) мають менш ніж приблизно {share}% відмов блоків: {requirement}. Задайте β, перш ніж діяти за планом.</translation>
    </message>
    <message>
      <source>If about {share}% or more of their failures have a common cause (β), they no longer pay.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Якщо приблизно {share}% або більше їхніх відмов мають спільну причину (β), вони вже не окупаються.</translation>
    </message>
    <message>
      <source>With β = {share}%, the plan's availability would be {availability}% and its life-cycle cost {cost}.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>За β = {share}% готовність за планом становила б {availability}%, а вартість ЖЦ — {cost}.</translation>
    </message>
    <message>
      <source>The added units would still be worth having if {share}% of their failures had a common cause (β), though the saving would be smaller.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Додані блоки були б доцільні, навіть якби {share}% їхніх відмов мали спільну причину (β), хоча економія була б меншою.</translation>
    </message>
    <message>
      <source>The effect of a common cause could not be checked. {reason}</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Не вдалося перевірити вплив спільної причини. {reason}</translation>
    </message>
    <message>
      <source>In the model, no common cause strikes the waiting units of a cold group. Make them the branches of a standby assembly.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>У моделі спільна причина не вражає резервні блоки ненавантаженої групи. Зробіть їх гілками вузла з резервуванням заміщенням.</translation>
    </message>
    <message>
      <source>These changes from the variants have no price or wage, so they count as free, which overstates the saving: {names}.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Для цих змін із варіантів не задано ціни чи оплати праці, тому вони вважаються безкоштовними, що завищує економію: {names}.</translation>
    </message>
    <message>
      <source>These redesigns have a cost of 0, so they count as free: {names}.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Ці доопрацювання мають вартість 0, тому вважаються безплатними: {names}.</translation>
    </message>
    <message>
      <source>No units were added where the element has no price: {names}.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Блоки не додано там, де елемент не має ціни: {names}.</translation>
    </message>
    <message>
      <source>Stocks were not searched, because their spares have no price: {names}.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Запаси не перебирали, бо їхні запчастини не мають ціни: {names}.</translation>
    </message>
    <message>
      <source>Stocks left unlimited, at no price: {names}. Type how many spares there are now, even 0, to have them sized.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Запаси залишено необмеженими й безплатними: {names}. Щоб їх підібрати, введіть теперішню кількість запчастин, хоча б 0.</translation>
    </message>
    <message>
      <source>The best size of these crews was not sought, because they have no yearly cost: {names}.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Найкращий розмір цих бригад не шукали, бо для них не задано річної вартості: {names}.</translation>
    </message>
    <message>
      <source>Tests were not searched, because they take no time and no money: {names}.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Перевірки не перебирали, бо вони не потребують ні часу, ні коштів: {names}.</translation>
    </message>
    <message>
      <source>Inspections were not searched, because they take no time and no money: {names}.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Огляди не перебирали, бо вони не потребують ні часу, ні коштів: {names}.</translation>
    </message>
    <message>
      <source>Services were not searched, because they take no time and no money: {names}.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>ТО не перебирали, бо вони не потребують ні часу, ні коштів: {names}.</translation>
    </message>
    <message>
      <source>No age was sought where a replacement takes no time and no money: {names}.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Ресурс не підбирався там, де заміна не потребує ні часу, ні грошей: {names}.</translation>
    </message>
    <message>
      <source>Unlimited spares and crews cannot be bought, so they were not taken from: {names}.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Необмежених запасів і бригад не купити, тому їх не взято з варіантів: {names}.</translation>
    </message>
    <message>
      <source>Downtime costs nothing here, so a quicker replacement saves no money by itself. Give the cost of downtime in the settings.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Простій тут нічого не коштує, тож швидша заміна сама собою не заощаджує грошей. Задайте вартість простою в параметрах.</translation>
    </message>
    <message>
      <source>The search was exhaustive: every set within the budget was tried.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Пошук був повним: випробувано кожен набір у межах бюджету.</translation>
    </message>
    <message>
      <source>The search was not exhaustive: it added and exchanged changes while that helped.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Пошук не був повним: зміни додавалися й замінювалися, доки це допомагало.</translation>
    </message>
    <message>
      <source>Redesigns left out as no quicker than the present time: {count}.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Відкинуто доопрацювань, що не скорочують нинішнього часу заміни: {count}.</translation>
    </message>
    <message>
      <source>No spare is held, and planned work orders one while the element still runs. Much of the saving may come from that alone, so compare it with holding a spare.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Запасу немає, а планова робота замовляє запчастину, поки елемент ще працює. Значна частина економії може походити лише від цього, тож порівняйте її з утриманням запчастини на складі.</translation>
    </message>
    <message>
      <source>A planned replacement was taken to be as long and as dear as one after a failure. If it is not, give a preventive time or cost.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Прийнято, що планова заміна триває й коштує стільки ж, як заміна після відмови. Якщо це не так, задайте час або вартість профілактики.</translation>
    </message>
    <message>
      <source>It is the shortest interval tried: check that the work has its real cost.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Це найкоротший із випробуваних інтервалів: перевірте, чи задано справжню вартість робіт.</translation>
    </message>
    <message>
      <source>The horizon holds only a few such intervals, so this one is tuned to its end, where a worn element costs nothing. For an object that runs on, lengthen it.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Горизонт уміщує лише кілька таких інтервалів, тож цей підлаштовано під його кінець, де зношений елемент нічого не коштує. Якщо об’єкт працюватиме й далі, подовжте горизонт.</translation>
    </message>
    <message>
      <source>These elements have no price, so replacing them often looks free. Give their price or a preventive cost.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Ці елементи не мають ціни, тому часта заміна видається безплатною. Задайте їхню ціну або вартість профілактики.</translation>
    </message>
    <message>
      <source>Replacement by age was left out: an element has no preventive or replacement time.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Заміну за ресурсом не розглянуто: для одного з елементів не задано часу профілактики чи заміни.</translation>
    </message>
    <message>
      <source>A service was left out: it has no duration.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Планове ТО не розглянуто: не задано його тривалість.</translation>
    </message>
    <message>
      <source>Inspection was left out: each element needs DN parts outside groups, and a preventive or replacement time.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Огляд не розглянуто: кожному елементу потрібні деталі з DN-розподілом поза групами, а також час профілактики чи заміни.</translation>
    </message>
    <message>
      <source>To compare inspection too, give it a duration or a cost.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Щоб порівняти й огляд, задайте його тривалість або вартість.</translation>
    </message>
    <message>
      <source>No target was given, so it allows a tenth more downtime than unlimited spares do.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Ціль не задано, тож дозволено простій, на десяту частину більший, ніж за необмеженого запасу.</translation>
    </message>
    <message>
      <source>No target was given, and no wait stops the object. So it allows a tenth of the backorders that there would be with no spares.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Ціль не задано, а очікування не зупиняє об’єкт. Тому допускається десята частина дефіциту, який був би без запчастин.</translation>
    </message>
    <message>
      <source>No spare has a price, so each counts as 1.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Жодна запчастина не має ціни, тому кожна рахується за 1.</translation>
    </message>
    <message>
      <source>The search was exhaustive: every cheaper kit falls short.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Пошук був повним: кожен дешевший комплект недостатній.</translation>
    </message>
    <message>
      <source>The search was not exhaustive: a cheaper kit may exist.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Пошук не був вичерпним: може існувати дешевший комплект.</translation>
    </message>
    <message>
      <source>Cheaper kits that are too close to the target to tell in these runs: {count}.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Дешевших комплектів, надто близьких до цілі, щоб судити за цими прогонами: {count}.</translation>
    </message>
    <message>
      <source>Each site holds these spares, and the cost is that of all sites.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Ці запчастини є на кожному майданчику, а вартість наведено для всіх майданчиків.</translation>
    </message>
    <message>
      <source>That is an end of the range tried, so it need not be an optimum.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Це край випробуваного діапазону, тож це не обов’язково оптимум.</translation>
    </message>
    <message>
      <source>Where the article's method rolls assemblies up, these figures may be far off: unlike a run, a search is not checked against the exact method.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Там, де метод статті зводить вузли, ці числа можуть бути далекими від істинних: на відміну від розрахунку, пошук не звіряється з точним методом.</translation>
    </message>
    <message>
      <source>By the article's method, a replacement time that changes the failing set also shifts the roll-up's error. The exact method is free of that.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>У методі за статтею час заміни, що змінює множину відмовляючих елементів, змінює й похибку зведення. Точний метод цієї вади не має.</translation>
    </message>
    <message>
      <source>Left out for their smaller effect in a quick trial: {count}.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Відкинуто через менший вплив у швидкій пробі: {count}.</translation>
    </message>
    <message>
      <source>Left out, since the step would give a value that the model refuses: {count}.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Відкинуто, бо крок дав би значення, якого модель не приймає: {count}.</translation>
    </message>
    <message>
      <source>Not tried, since a rough estimate gives them less effect: {count}.</source>
      <extracomment>core/diagnostics/optimiser_cautions.py</extracomment>
      <translation>Не випробувано, бо за грубою оцінкою їхній вплив менший: {count}.</translation>
    </message>
    <message>
      <source>{field} must be a list of at most {limit} designations.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>{field}: потрібен список позначень, щонайбільше {limit} шт.</translation>
    </message>
    <message>
      <source>There is no element {id}, or it is switched off.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Елемента {id} немає, або його вимкнено.</translation>
    </message>
    <message>
      <source>This optimiser always compares by the exact method.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Цей оптимізатор завжди порівнює за точним методом.</translation>
    </message>
    <message>
      <source>An optimiser takes 2 to {limit} runs for each candidate. Change the number of runs in the settings, or leave it empty.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Кількість прогонів на кандидата під час оптимізації має бути від 2 до {limit}. Змініть її в параметрах або залиште порожньою.</translation>
    </message>
    <message>
      <source>The saved answer is damaged. Run the optimiser again.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Збережену відповідь пошкоджено. Повторіть оптимізацію.</translation>
    </message>
    <message>
      <source>The variant has changed since. Run the optimiser again.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Відтоді варіант змінився. Повторіть оптимізацію.</translation>
    </message>
    <message>
      <source>There is nothing to keep: the variant is best as it is.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Немає чого зберігати: варіант уже найкращий.</translation>
    </message>
    <message>
      <source>Press Find to bring the answer up to date.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Натисніть «Знайти», щоб оновити відповідь.</translation>
    </message>
    <message>
      <source>This answer is for “{name}”, not for the current variant.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Ця відповідь стосується варіанта «{name}», а не поточного.</translation>
    </message>
    <message>
      <source>There is nothing to choose from. A plan needs something that has a price: an element that wears, a redesign, a stock, a test, a crew, units that may be added, or a variant.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Немає з чого вибирати. Планові потрібне щось, що має ціну: елемент, який зношується, доопрацювання, запас, перевірка, бригада, блоки, які можна додати, або варіант.</translation>
    </message>
    <message>
      <source>Element {id}: a redesign needs both its time and its cost.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Елемент {id}: для доопрацювання потрібні і час, і вартість.</translation>
    </message>
    <message>
      <source>There is nothing to choose from. Give some elements a quicker replacement time if redesigned, and the cost of that redesign.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Немає з чого вибирати. Задайте деяким елементам новий, менший час заміни й вартість такого доопрацювання.</translation>
    </message>
    <message>
      <source>There are {count} possible redesigns, and the limit is {limit}.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Можливих доопрацювань: {count}, а межа — {limit}.</translation>
    </message>
    <message>
      <source>Choose the elements to maintain, or name a service.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Виберіть елементи для обслуговування або вкажіть назву ТО.</translation>
    </message>
    <message>
      <source>There is no service “{name}”. This variant has: {names}.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Немає ТО «{name}». У цьому варіанті є: {names}.</translation>
    </message>
    <message>
      <source>Give the inspection a duration or a cost: a free one has no best interval.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Задайте тривалість або вартість огляду: безкоштовний огляд не має найкращої періодичності.</translation>
    </message>
    <message>
      <source>No element has a lead time, so spares never run out. Give some elements one.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Жоден елемент не має часу постачання, тож запчастини не вичерпуються. Задайте його деяким елементам.</translation>
    </message>
    <message>
      <source>There are {count} stocks with a lead time, and the limit is {limit}.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Запасів із часом постачання: {count}, а межа — {limit}.</translation>
    </message>
    <message>
      <source>Give one target: an availability or a number of backorders.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Задайте одну ціль: готовність або дефіцит.</translation>
    </message>
    <message>
      <source>No wait for these spares stops the object, since their elements are noncritical. Give a number of backorders as the target instead.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Очікування цих запчастин не зупиняє об’єкт, бо їхні елементи некритичні. Натомість задайте ціллю дефіцит.</translation>
    </message>
    <message>
      <source>Choose the elements to sweep.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Виберіть елементи для перебору.</translation>
    </message>
    <message>
      <source>The life of element {id} does not follow from its “{field}”, so a sweep would change nothing. Choose a part, and an input that its law uses.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Напрацювання елемента {id} не залежить від його поля «{field}», тож перебір нічого не змінить. Виберіть деталь і параметр, який використовує її закон.</translation>
    </message>
    <message>
      <source>Give both ends of the range: the input is now empty or 0.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Задайте обидві межі діапазону: зараз величина порожня або дорівнює 0.</translation>
    </message>
    <message>
      <source>The range must end above its start.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Кінець діапазону має бути більшим за початок.</translation>
    </message>
    <message>
      <source>A logarithmic range cannot start at 0.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Логарифмічний діапазон не може починатися з 0.</translation>
    </message>
    <message>
      <source>No input bears on this goal.</source>
      <extracomment>core/diagnostics/optimiser_checks.py</extracomment>
      <translation>Жодна величина не впливає на цей показник.</translation>
    </message>
    <message>
      <source>{path} exists. Choose another name.</source>
      <extracomment>core/diagnostics/parts_library.py</extracomment>
      <translation>{path} уже існує. Виберіть іншу назву.</translation>
    </message>
    <message>
      <source>A library needs a column “part_number”, “type” or “prefix”.</source>
      <extracomment>core/diagnostics/parts_library.py</extracomment>
      <translation>Бібліотеці потрібен стовпець «part_number», «type» або «prefix».</translation>
    </message>
    <message>
      <source>The library has no figures yet.</source>
      <extracomment>core/diagnostics/parts_library.py</extracomment>
      <translation>У бібліотеці ще немає значень.</translation>
    </message>
    <message>
      <source>It has no part number, type or letters to be found by.</source>
      <extracomment>core/diagnostics/parts_library.py</extracomment>
      <translation>Немає артикула, типу чи літер, за якими його можна знайти.</translation>
    </message>
    <message>
      <source>“{text}” has other figures in row {row}.</source>
      <extracomment>core/diagnostics/parts_library.py</extracomment>
      <translation>«{text}» має інші значення в рядку {row}.</translation>
    </message>
    <message>
      <source>Its law is incomplete. Give “exponential” for a constant rate, or a ν.</source>
      <extracomment>core/diagnostics/parts_library.py</extracomment>
      <translation>Закон неповний. Укажіть «exponential» для сталої інтенсивності або ν.</translation>
    </message>
    <message>
      <source>A ν or a shape is not used without a mean life or a scale.</source>
      <extracomment>core/diagnostics/parts_library.py</extracomment>
      <translation>ν чи параметр форми не використано без середнього напрацювання або параметра масштабу.</translation>
    </message>
    <message>
      <source>Some figures name no source.</source>
      <extracomment>core/diagnostics/parts_library.py</extracomment>
      <translation>Для деяких значень не вказано джерела.</translation>
    </message>
    <message>
      <source>Check those matched only by a word in the name: {ids}.</source>
      <extracomment>core/diagnostics/parts_library.py</extracomment>
      <translation>Перевірте знайдені лише за словом у назві: {ids}.</translation>
    </message>
    <message>
      <source>No replacement time is given to parts of a reserve that is not repaired while it runs: {ids}.</source>
      <extracomment>core/diagnostics/parts_library.py</extracomment>
      <translation>Час заміни не надано деталям резерву, який не ремонтують під час роботи: {ids}.</translation>
    </message>
    <message>
      <source>Cannot write {path}. {cause}</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Не вдається записати {path}. {cause}</translation>
    </message>
    <message>
      <source>Cannot read {path}. {cause}</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Не вдається прочитати {path}. {cause}</translation>
    </message>
    <message>
      <source>Cannot write to standard output. {cause}</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Не вдається записати у стандартний вивід. {cause}</translation>
    </message>
    <message>
      <source>The disk is full.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Диск заповнено.</translation>
    </message>
    <message>
      <source>The file or its folder does not exist.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Файлу або його папки не існує.</translation>
    </message>
    <message>
      <source>It is a folder.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Це папка.</translation>
    </message>
    <message>
      <source>The file or its folder is read-only or protected, or another program holds the file open.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Файл чи його папка захищені або доступні лише для читання, або файл відкрито в іншій програмі.</translation>
    </message>
    <message>
      <source>{path} exists. Add “--overwrite” to replace it.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>{path} уже існує. Щоб замінити його, додайте «--overwrite».</translation>
    </message>
    <message>
      <source>{path} exists and holds more than a structure. Add “--update {path}” to keep its variants and settings, or “--overwrite” to replace it.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>{path} уже існує й містить не лише структуру. Додайте «--update {path}», щоб зберегти його варіанти й параметри, або «--overwrite», щоб замінити його.</translation>
    </message>
    <message>
      <source>{path}: the output would replace its own input.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>{path}: результат замінив би власний вхідний файл.</translation>
    </message>
    <message>
      <source>{path}: a project's name must end in .ismpn.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>{path}: назва проєкту має закінчуватися на .ismpn.</translation>
    </message>
    <message>
      <source>Cannot save {path}.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Не вдається зберегти {path}.</translation>
    </message>
    <message>
      <source>Cannot save {path}. The text “{text}” ends in a broken character.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Не вдається зберегти {path}. Текст «{text}» закінчується пошкодженим символом.</translation>
    </message>
    <message>
      <source>{path}: a project file holds at most {size} MB.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>{path}: розмір файлу проєкту не може перевищувати {size} МБ.</translation>
    </message>
    <message>
      <source>Cannot write {path}. Another program is editing it, or has left {journal} beside it. Close that program, or save under another name.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Не вдається записати {path}. Інша програма редагує його або залишила поруч {journal}. Закрийте ту програму або збережіть під іншою назвою.</translation>
    </message>
    <message>
      <source>{path} is empty.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Файл {path} порожній.</translation>
    </message>
    <message>
      <source>{path} is not an ISMPN project file.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>{path} не є файлом проєкту ISMPN.</translation>
    </message>
    <message>
      <source>{path} was saved by a newer ISMPN Desktop (format {version}; this one reads up to {known}). Update the application to open it.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>{path} збережено новішою версією ISMPN Desktop (формат {version}; ця версія читає до {known}). Щоб відкрити його, оновіть програму.</translation>
    </message>
    <message>
      <source>{path} is damaged and cannot be opened.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Файл {path} пошкоджено, відкрити його неможливо.</translation>
    </message>
    <message>
      <source>It is cut short.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Його обірвано.</translation>
    </message>
    <message>
      <source>Its content does not match its checksum.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Його вміст не відповідає контрольній сумі.</translation>
    </message>
    <message>
      <source>SQLite reports: {cause}.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Повідомлення SQLite: {cause}.</translation>
    </message>
    <message>
      <source>These columns are missing: {names}.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Бракує стовпців: {names}.</translation>
    </message>
    <message>
      <source>The table {name} can hold at most {limit} rows.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Найбільша кількість рядків у таблиці {name}: {limit}.</translation>
    </message>
    <message>
      <source>It holds “{name}”, which is no part of a project file.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Він містить «{name}», чого не має бути у файлі проєкту.</translation>
    </message>
    <message>
      <source>The table {name} has a missing or faulty row.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>У таблиці {name} бракує рядка або є хибний рядок.</translation>
    </message>
    <message>
      <source>A value is not valid JSON ({cause}).</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Значення не є коректним JSON ({cause}).</translation>
    </message>
    <message>
      <source>Values are nested deeper than {limit} levels.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Глибина вкладення значень перевищує {limit}.</translation>
    </message>
    <message>
      <source>A saved result is malformed at {name}.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Збережений результат має хибний формат у полі {name}.</translation>
    </message>
    <message>
      <source>A project holds at most {limit} variants.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Найбільша кількість варіантів у проєкті: {limit}.</translation>
    </message>
    <message>
      <source>The name is used more than once.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Назва повторюється.</translation>
    </message>
    <message>
      <source>It is built on “{name}”, which is not an earlier variant.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Він ґрунтується на «{name}», але такого варіанта перед ним немає.</translation>
    </message>
    <message>
      <source>The baseline “{name}” is not a variant.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Еталон «{name}» не є варіантом.</translation>
    </message>
    <message>
      <source>It overrides the unknown element {id}.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Він перевизначає невідомий елемент {id}.</translation>
    </message>
    <message>
      <source>“{name}” is not an input that can be set here.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>«{name}» не є величиною, яку можна тут задати.</translation>
    </message>
    <message>
      <source>“{name}” is not a kind of resource.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>«{name}» не є видом ресурсу.</translation>
    </message>
    <message>
      <source>The inputs of the study “{name}” have no names.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Вхідні дані дослідження «{name}» не мають назв.</translation>
    </message>
    <message>
      <source>The saved result of “{name}” is malformed.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Збережений результат варіанта «{name}» має хибний формат.</translation>
    </message>
    <message>
      <source>{path} was saved by somebody else meanwhile, and is left as they saved it. This command's work is in {copy}.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Тим часом {path} зберіг хтось інший, тому файл залишено без змін. Результат цієї команди — у {copy}.</translation>
    </message>
    <message>
      <source>To combine the two: {command}</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Щоб об’єднати їх: {command}</translation>
    </message>
    <message>
      <source>{path} was saved by somebody else meanwhile. It now holds both their changes and this command's, which were worked out without theirs.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Тим часом {path} зберіг хтось інший. Тепер файл містить і ті зміни, і зміни цієї команди, отримані без їх урахування.</translation>
    </message>
    <message>
      <source>Cannot write {path}. Another program keeps changing it.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Не вдається записати {path}. Інша програма весь час його змінює.</translation>
    </message>
    <message>
      <source>Conflicts: {count}. Nothing was written. Add --prefer ours or --prefer theirs, or choose one by one in the window.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Конфліктів: {count}. Нічого не записано. Додайте --prefer ours чи --prefer theirs або розв’яжіть їх по одному у вікні.</translation>
    </message>
    <message>
      <source>The two sets of changes do not fit together: the merged project has errors that neither copy had. Nothing was written. Decide any conflicts the other way, or change one copy and merge again. To write the project and correct it afterwards, add --keep-faults.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Зміни двох копій несумісні: об’єднаний проєкт має помилки, яких не було в жодній із них. Нічого не записано. Розв’яжіть конфлікти, якщо вони є, інакше або змініть одну з копій і об’єднайте знову. Щоб записати проєкт і виправити його потім, додайте --keep-faults.</translation>
    </message>
    <message>
      <source>The merged project has errors that neither copy had. Correct them before you run it.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Об’єднаний проєкт має помилки, яких не було в жодній копії. Виправте їх перед запуском.</translation>
    </message>
    <message>
      <source>Two different elements had the designation {old}. Both are kept: {element} is now {new}.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Два різні елементи мали позначення {old}. Збережено обидва: {element} тепер має позначення {new}.</translation>
    </message>
    <message>
      <source>Two different variants were named “{old}”. Both are kept: one is now “{new}”.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Два різні варіанти мали назву «{old}». Збережено обидва: один тепер має назву «{new}».</translation>
    </message>
    <message>
      <source>The copies have different top elements: {id} now lies in {root}.</source>
      <extracomment>core/diagnostics/project_files.py</extracomment>
      <translation>Копії мають різні верхні елементи: {id} тепер входить до {root}.</translation>
    </message>
    <message>
      <source>These results are stale: the inputs, or the program's calculation, changed after the run.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Ці результати застаріли: після розрахунку змінилися вхідні дані або метод розрахунку в програмі.</translation>
    </message>
    <message>
      <source>stale</source>
      <extracomment>core/diagnostics/result_cautions.py, summary/comparison.py</extracomment>
      <translation>застаріло</translation>
    </message>
    <message>
      <source>This answer is stale: the inputs, or the program's calculation, have changed since.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Ця відповідь застаріла: після її пошуку змінилися вхідні дані або метод розрахунку в програмі.</translation>
    </message>
    <message>
      <source>It cannot run. {problem}</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Розрахунок неможливий. {problem}</translation>
    </message>
    <message>
      <source>blocked</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>є помилки</translation>
    </message>
    <message>
      <source>The roll-up is over 5% off, so go by the exact figures. {indicator}: {rolled_up} by the roll-up, {exact} exactly.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Зведення відхиляється понад 5%, тож спирайтеся на точні значення. {indicator}: {rolled_up} за зведенням, {exact} точно.</translation>
    </message>
    <message>
      <source>rough roll-up</source>
      <extracomment>core/diagnostics/result_cautions.py, exchange/report/method.py</extracomment>
      <translation>грубе зведення</translation>
    </message>
    <message>
      <source>The roll-up is over 5% off in: {variants}.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Похибка зведення перевищує 5% у варіантах: {variants}.</translation>
    </message>
    <message>
      <source>It gives {element} a mean life of {rolled_up}, where the exact one is {exact}.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Елементу {element} воно дає середній ресурс {rolled_up}, а точний становить {exact}.</translation>
    </message>
    <message>
      <source>These details rest on the roll-up, which is over 5% off. Run the exact method.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Ці подробиці спираються на зведення, що відхиляється понад 5%. Розрахуйте за точним методом.</translation>
    </message>
    <message>
      <source>This roll-up was saved by an earlier version, which did not check it against the exact method. It may be far off: run it again.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Це зведення зберегла попередня версія, яка не звіряла його з точним методом. Воно може сильно хибити: розрахуйте знову.</translation>
    </message>
    <message>
      <source>run again</source>
      <extracomment>core/diagnostics/result_cautions.py, exchange/report/method.py</extracomment>
      <translation>розрахуйте знову</translation>
    </message>
    <message>
      <source>These figures rest on the DN approximation (the roll-up), which may be far off. They have not been checked against the exact method.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Ці значення спираються на DN-наближення (зведення), яке може сильно хибити. Їх не перевірено точним методом.</translation>
    </message>
    <message>
      <source>The roll-up is within 5% of the exact method, and cannot tell smaller changes.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Зведення відхиляється від точного методу не більш як на 5% і не розрізняє менших змін.</translation>
    </message>
    <message>
      <source>The article's roll-up does not cover these, so their parts were combined exactly: {elements}.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Зведення за статтею не охоплює цих елементів, тому їхні складники поєднано точно: {elements}.</translation>
    </message>
    <message>
      <source>Where a variant has both, go by the exact figure: the roll-up is off.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Якщо варіант має обидва значення, спирайтеся на точне: зведення хибить.</translation>
    </message>
    <message>
      <source>What the roll-up does not cover here is combined exactly.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Те, чого тут не охоплює зведення, поєднано точно.</translation>
    </message>
    <message>
      <source>Cut sets and importances rest on exact lives, not on the roll-up.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Перерізи й значущість обчислено за точними законами, а не за зведенням.</translation>
    </message>
    <message>
      <source>No failure was seen: MTBF is a 95% lower bound, MTTR is unknown, and the cost and the availability leave failures out.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Відмов не було: напрацювання — це нижня 95% межа, час відновлення невідомий, а вартість і готовність не враховують відмов.</translation>
    </message>
    <message>
      <source>no failure</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>без відмов</translation>
    </message>
    <message>
      <source>The precision of {precision}% was out of reach, so the run stopped short of it. The intervals shown hold.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Точність {precision}% виявилася недосяжною, тож розрахунок зупинено раніше. Наведені інтервали чинні.</translation>
    </message>
    <message>
      <source>imprecise</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>неточно</translation>
    </message>
    <message>
      <source>A single run gives no intervals.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Один прогін не дає інтервалів.</translation>
    </message>
    <message>
      <source>single run</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>один прогін</translation>
    </message>
    <message>
      <source>Stops are too rare to wait for, so they were estimated by importance sampling. The intervals allow for that.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Зупинки надто рідкісні, щоб на них чекати, тому їх оцінено вибіркою за значущістю. Інтервали це враховують.</translation>
    </message>
    <message>
      <source>Wearing parts start new, and the horizon is short beside their lives, above all for {names}. The object will do far worse later on. To simulate the long run, set the horizon to {horizon} or more.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Деталі, що зношуються, спочатку нові, а горизонт короткий порівняно з їхнім ресурсом, насамперед для елементів: {names}. Згодом показники об’єкта будуть значно гіршими. Щоб змоделювати усталений режим, задайте горизонт {horizon} або більше.</translation>
    </message>
    <message>
      <source>short horizon</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>короткий горизонт</translation>
    </message>
    <message>
      <source>New parts that are prone to early failure dominate this horizon, above all {names}. The object will do far better later on. To simulate the long run, set the horizon to {horizon} or more.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>На цьому горизонті переважають ранні відмови нових деталей, насамперед таких: {names}. Згодом показники об’єкта будуть значно кращими. Щоб змоделювати усталений режим, задайте горизонт {horizon} або більше.</translation>
    </message>
    <message>
      <source>All parts start sound, and the horizon is short beside the test intervals or the repair times. To simulate the long run, set the horizon to {horizon} or more.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Усі деталі спочатку справні, а горизонт короткий порівняно з інтервалами перевірок або тривалістю ремонтів. Щоб змоделювати усталений режим, задайте горизонт {horizon} або більше.</translation>
    </message>
    <message>
      <source>Failures become more frequent as the new object ages: {share}% of them fall in the second half of the horizon. Set a longer horizon to see how it does later on.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>З віком нового об’єкта відмови частішають: {share}% із них припадає на другу половину горизонту. Задайте довший горизонт, щоб побачити, що буде згодом.</translation>
    </message>
    <message>
      <source>Failures become less frequent as the new object ages: {share}% of them fall in the first half of the horizon. Set a longer horizon to see how it does later on.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>З віком нового об’єкта відмови рідшають: {share}% із них припадає на першу половину горизонту. Задайте довший горизонт, щоб побачити, що буде згодом.</translation>
    </message>
    <message>
      <source>In the long run, MTBF is {mtbf} and the unavailability is {unavailability}.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>В усталеному режимі напрацювання на відмову становить {mtbf}, а неготовність — {unavailability}.</translation>
    </message>
    <message>
      <source>In the long run, MTBF is {mtbf}.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>В усталеному режимі напрацювання на відмову становить {mtbf}.</translation>
    </message>
    <message>
      <source>These figures hold only for this horizon from new, and are far from those of the long run.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Ці показники чинні лише для цього горизонту від нового стану і далекі від довгострокових.</translation>
    </message>
    <message>
      <source>The survival probability P ignores repair and maintenance. This object's redundancy is repaired while it runs, so its real chance of running without a stop may be far higher.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Імовірність безвідмовної роботи P не враховує ремонту й обслуговування. Резерв цього об’єкта ремонтують під час роботи, тож справжня ймовірність роботи без зупинки може бути значно вищою.</translation>
    </message>
    <message>
      <source>The survival probability P ignores repair and maintenance, so it gives no credit for this object's planned replacements.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Імовірність безвідмовної роботи P не враховує ремонту й обслуговування, а отже й планових замін у цьому об’єкті.</translation>
    </message>
    <message>
      <source>Lead times pass as if the object ran all year, not {hours} hours a year. Too many failures thus fall within each, which overstates the shortages of spares and the downtime.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Час постачання минає так, ніби об’єкт працює весь рік, а не {hours} год на рік. Тому на нього припадає забагато відмов, що завищує нестачу запчастин і простій.</translation>
    </message>
    <message>
      <source>Test intervals pass as if the object ran all year, not {hours} hours a year. That overstates the wear and the failures between two tests, and understates the number and cost of the tests for each operating hour.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Інтервали перевірок минають так, ніби об’єкт працює весь рік, а не {hours} год на рік. Це завищує знос і відмови між двома перевірками та занижує кількість і вартість перевірок на годину роботи.</translation>
    </message>
    <message>
      <source>A calendar horizon passes as if the object ran all year, not {hours} hours a year. That overstates its failures and their cost. Count the horizon in operating time instead.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Календарний горизонт минає так, ніби об’єкт працює весь рік, а не {hours} год на рік. Це завищує кількість відмов і витрати на них. Задайте натомість горизонт у напрацюванні.</translation>
    </message>
    <message>
      <source>There are more units than in the base design, but one test or inspection of them all costs the same as there: {names}. Raise that cost if each unit has to be checked.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Блоків більше, ніж у базовому варіанті, але одна перевірка чи один огляд їх усіх коштує стільки ж: {names}. Збільште цю вартість, якщо перевіряти треба кожен блок.</translation>
    </message>
    <message>
      <source>Left out, with no up-to-date result: {names}.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Не враховано, бо немає актуального результату: {names}.</translation>
    </message>
    <message>
      <source>The roll-up is over 5% off, so this rests on the exact figures for: {names}.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Зведення відхиляється понад 5%, тому взято точні значення для: {names}.</translation>
    </message>
    <message>
      <source>This may be far off until these are run again: {names}.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Відповідь може бути хибною, доки не розраховано знову: {names}.</translation>
    </message>
    <message>
      <source>There are warnings about the inputs of: {names}.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Є попередження щодо вхідних даних у: {names}.</translation>
    </message>
    <message>
      <source>The roll-up may be up to 5% off, which could undo this lead. Run both methods.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Зведення може хибити до 5%, що здатне скасувати цю перевагу. Розрахуйте обома методами.</translation>
    </message>
    <message>
      <source>It rests on values that nobody typed: {count}.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Значень, яких ніхто не вводив: {count}.</translation>
    </message>
    <message>
      <source>Days and years here are of running without a break, 8760 hours a year. The object runs {hours} hours a year.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Дні й роки тут означають безперервну роботу, 8760 годин на рік. Річне напрацювання об’єкта: {hours} год.</translation>
    </message>
    <message>
      <source>The variants differ in their years of operation or their discount rates.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Варіанти різняться строком експлуатації або ставкою дисконту.</translation>
    </message>
    <message>
      <source>The crews differ, but their wages do not. Give each crew the yearly cost of a member.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Бригади різні, а витрати на оплату праці однакові. Задайте кожній бригаді річну вартість члена бригади.</translation>
    </message>
    <message>
      <source>The order of failures around a standby matters, and its integral does not reach so far out: at this time, the lesser of P and 1 − P is only an extrapolation.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Навколо резерву заміщенням має значення порядок відмов, а інтеграл не сягає так далеко: для цього часу менше з P та 1 − P є лише екстраполяцією.</translation>
    </message>
    <message>
      <source>The order of failures around a standby matters, so its life is a numerical integral. At this time, the lesser of P and 1 − P is good to {share}% of itself.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Навколо резерву заміщенням має значення порядок відмов, тому його напрацювання знайдено чисельним інтегруванням. Для цього часу відносна похибка меншого з P та 1 − P не перевищує {share}%.</translation>
    </message>
    <message>
      <source>These shared elements are taken to go on ageing while the assembly that holds them is down: {ids}. A simulation stops them, unless they always age.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Прийнято, що ці спільні елементи старіють і тоді, коли вузол, який їх містить, не працює: {ids}. У моделюванні вони зупиняються, якщо не старіють завжди.</translation>
    </message>
    <message>
      <source>These standbys are taken to switch at once, even on a failure that is hidden while they wait: {ids}.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Прийнято, що ці резерви перемикаються одразу, навіть після відмови, прихованої під час очікування: {ids}.</translation>
    </message>
    <message>
      <source>It may never fail, so it has no finite mean life.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Відмови може ніколи не бути, тож скінченного середнього ресурсу немає.</translation>
    </message>
    <message>
      <source>A standby counts as one event, since its branches fail in turn.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Резерв заміщенням вважається однією подією, бо його гілки відмовляють по черзі.</translation>
    </message>
    <message>
      <source>Fussell–Vesely importance is left out where it is too much work. Criticality is a lower bound of it, and is close to it when failures are rare.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Значущість за Фасселом–Веселі пропущено там, де вона потребує забагато обчислень. Критичність є її нижньою межею і близька до неї, коли відмови рідкісні.</translation>
    </message>
    <message>
      <source>So likely a failure hides what matters most: choose a shorter time.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>За такої ймовірної відмови не видно, що важить найбільше: виберіть коротший час.</translation>
    </message>
    <message>
      <source>No cut sets or importances. {reason}</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Перерізів і значущості немає. {reason}</translation>
    </message>
    <message>
      <source>With fixed probabilities, or with no replacement times, there is no operation to simulate. The figures are worked out exactly and without repair, so they have no noise.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>За сталих імовірностей або без часу заміни експлуатацію не моделюють. Показники обчислено точно й без відновлення, тож шуму в них немає.</translation>
    </message>
    <message>
      <source>The inputs are taken as exact. The answer is no surer than they are.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Вхідні дані вважаються точними. Відповідь не надійніша за них.</translation>
    </message>
    <message>
      <source>The intervals show the simulation's noise alone, and take the inputs as exact.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Інтервали показують лише шум моделювання, а вхідні дані вважаються точними.</translation>
    </message>
    <message>
      <source>The saved study “{title}” no longer holds: run it again.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Збережене дослідження «{title}» вже не чинне: виконайте його знову.</translation>
    </message>
    <message>
      <source>Some have ranges, which only the study “{title}” allows for. Run it.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Деякі з них мають діапазони, які враховує лише дослідження «{title}». Виконайте його.</translation>
    </message>
    <message>
      <source>Mean lives are rarely known so well: see the study “{title}”.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Середній ресурс рідко відомий так добре: див. дослідження «{title}».</translation>
    </message>
    <message>
      <source>Elements with a warning, under Problems: {count}.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Елементів із попередженням на вкладці «Проблеми»: {count}.</translation>
    </message>
    <message>
      <source>More warnings, listed under Problems: {count}.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Інших попереджень у списку проблем: {count}.</translation>
    </message>
    <message>
      <source>More cautions from reading the table: {count}.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Ще застережень із читання таблиці: {count}.</translation>
    </message>
    <message>
      <source>The comparison has further cautions, about: {names}.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>У порівнянні є ще застереження щодо варіантів: {names}.</translation>
    </message>
    <message>
      <source>More under All results: {count}.</source>
      <extracomment>core/diagnostics/result_cautions.py</extracomment>
      <translation>Ще зауважень на сторінці результатів: {count}.</translation>
    </message>
    <message>
      <source>Column {column} holds no numbers, and is ignored.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>У стовпці {column} немає чисел, тому його пропущено.</translation>
    </message>
    <message>
      <source>Column {column} may bear on the figures, but is ignored.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Стовпець {column} може впливати на показники, але його пропущено.</translation>
    </message>
    <message>
      <source>Column {column} holds {values}, which may change the figures. Say what it is.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Стовпець {column} містить {values}, і це може змінити показники. Укажіть, що це.</translation>
    </message>
    <message>
      <source>Column {column} is ignored: what it holds does not fit “{field}”.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Стовпець {column} пропущено: його вміст не відповідає величині «{field}».</translation>
    </message>
    <message>
      <source>Everything inside a hidden assembly is hidden, even where its row says no.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>У вузлі з прихованими відмовами приховані всі відмови, навіть якщо в рядку вказано «ні».</translation>
    </message>
    <message>
      <source>Column {column} is taken as it stands: what you said of its values is not used.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Стовпець {column} узято як є: сказане про його значення не використано.</translation>
    </message>
    <message>
      <source>No column says which element a row is. The table needs a row of headings, with “id” and “parent”, or “level”, or outline numbers.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Жоден стовпець не визначає, якому елементу відповідає рядок. Потрібен рядок заголовків з «id» і «parent», або «level», або ієрархічні номери.</translation>
    </message>
    <message>
      <source>No parents, levels or outline numbers: the rows are taken as one level.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Немає батьківських вузлів, рівнів чи ієрархічних номерів: усі рядки віднесено до одного рівня.</translation>
    </message>
    <message>
      <source>The parent “{id}” is unknown: no row has that id.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Невідомий батьківський вузол «{id}»: рядка з таким позначенням немає.</translation>
    </message>
    <message>
      <source>The id “{id}” is used more than once, and other rows name it as their parent. Give each its own id, or list its parts after each use.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Позначення «{id}» повторюється, а інші рядки називають його батьківським вузлом. Дайте кожному власне позначення або перелічіть його деталі після кожного входження.</translation>
    </message>
    <message>
      <source>A level is a whole number from 0 up, not “{text}”.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Рівень — це ціле число від 0, а не «{text}».</translation>
    </message>
    <message>
      <source>Level {level} does not follow from the rows above. List each assembly before its parts, and skip no level.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Рівень {level} не випливає з попередніх рядків. Указуйте вузол перед його деталями й не пропускайте рівнів.</translation>
    </message>
    <message>
      <source>It lies deeper than the limit of {limit} levels.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Елемент лежить надто глибоко. Найбільша кількість рівнів: {limit}.</translation>
    </message>
    <message>
      <source>The row numbered 0 is taken as the whole object.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Рядок із номером 0 взято за об’єкт у цілому.</translation>
    </message>
    <message>
      <source>No row stands for the whole object, so the root {id} is added above the top rows. It has no replacement time.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Жоден рядок не відповідає об’єкту в цілому, тому над верхніми рядками додано корінь {id}. Часу заміни він не має.</translation>
    </message>
    <message>
      <source>Assemblies that have no rows are added, with no replacement time: {names}.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Додано без часу заміни вузли, що не мають власних рядків: {names}.</translation>
    </message>
    <message>
      <source>A row that names no assembly is put in that of the row above.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Рядок без назви вузла віднесено до вузла з рядка вище.</translation>
    </message>
    <message>
      <source>The id is missing.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Бракує позначення.</translation>
    </message>
    <message>
      <source>The outline number is missing.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Бракує ієрархічного номера.</translation>
    </message>
    <message>
      <source>The outline number {id} is used more than once, first in row {row}. A spreadsheet makes 1.1 of 1.10 unless the column is formatted as text.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Ієрархічний номер {id} повторюється; уперше він є в рядку {row}. Електронна таблиця перетворює 1.10 на 1.1, якщо формат стовпця не текстовий.</translation>
    </message>
    <message>
      <source>A spreadsheet made dates or decimals of outline numbers. They are restored from their order, as “{text}” to {number}.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Електронна таблиця перетворила ієрархічні номери на дати чи дроби. Їх відновлено за порядком, як-от «{text}» на {number}.</translation>
    </message>
    <message>
      <source>“{text}” looks like a number that a spreadsheet made a date. Format the column as text and type the number again.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>«{text}» схоже на номер, який електронна таблиця перетворила на дату. Задайте стовпцю текстовий формат і введіть номер знову.</translation>
    </message>
    <message>
      <source>Duplicate id: “{id}” is used more than once, first in row {row}. Only the same part in another assembly may repeat an id.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Позначення «{id}» повторюється; уперше воно є в рядку {row}. Повторювати позначення може лише та сама деталь в іншому вузлі.</translation>
    </message>
    <message>
      <source>Rows without an id are numbered by their place in the tree.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Рядки без позначення пронумеровано за їхнім місцем у дереві.</translation>
    </message>
    <message>
      <source>A part listed more than once becomes one element for each use, such as {id}.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Деталь, указана кілька разів, стає окремим елементом для кожного входження, як-от {id}.</translation>
    </message>
    <message>
      <source>A quantity of “{text}” is read as 1.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Кількість «{text}» прочитано як 1.</translation>
    </message>
    <message>
      <source>Column {column} is divided by the quantity, for one part.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Стовпець {column} поділено на кількість, щоб отримати значення для однієї деталі.</translation>
    </message>
    <message>
      <source>A fractional quantity is one item, with its price and failure rate multiplied.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Дробову кількість узято як один виріб; його ціну й інтенсивність відмов помножено на неї.</translation>
    </message>
    <message>
      <source>Column {column} adds up to the table's total without the quantities. Whose are its figures?</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Стовпець {column} дає підсумок таблиці без урахування кількостей. Чого стосуються його значення?</translation>
    </message>
    <message>
      <source>The quantity is the number of designators in the row.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Кількість дорівнює числу позиційних позначень у рядку.</translation>
    </message>
    <message>
      <source>The quantity differs from the number of designators, and is kept.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Кількість відрізняється від числа позиційних позначень; її залишено.</translation>
    </message>
    <message>
      <source>What may be a list of designators is counted as one part.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Те, що може бути переліком позиційних позначень, пораховано як одну деталь.</translation>
    </message>
    <message>
      <source>Some rows mention parts that are not fitted, but are read as fitted.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>У деяких рядках згадано невстановлені деталі, але їх прочитано як установлені.</translation>
    </message>
    <message>
      <source>Parts that are not fitted come in switched off.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Невстановлені деталі імпортовано вимкненими.</translation>
    </message>
    <message>
      <source>An empty quantity is 1.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Порожня кількість означає 1.</translation>
    </message>
    <message>
      <source>Rows that look like totals are read as parts. Remove them if they are totals.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Рядки, схожі на підсумки, прочитано як деталі. Якщо це підсумки, вилучіть їх.</translation>
    </message>
    <message>
      <source>Units count only in a redundant group; they are not a quantity.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Число блоків діє лише в резервованій групі; це не кількість.</translation>
    </message>
    <message>
      <source>The rows of one part's failure modes become one part.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Рядки видів відмов однієї деталі об’єднано в одну деталь.</translation>
    </message>
    <message>
      <source>Rows with one name and different modes are read as separate parts. If column {column} numbers the modes, ignore it.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Рядки з однією назвою й різними видами відмов прочитано як окремі деталі. Якщо стовпець {column} нумерує види відмов, пропустіть його.</translation>
    </message>
    <message>
      <source>The modes of a part all show one failure rate. Whose is it?</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Для всіх видів відмов деталі вказано одну інтенсивність відмов. Чия вона?</translation>
    </message>
    <message>
      <source>The failure rate gives a mean life of {rate} h, but the row says {mean} h.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Інтенсивність відмов дає середній ресурс {rate} год, а в рядку вказано {mean} год.</translation>
    </message>
    <message>
      <source>The failure rates and the mean lives disagree.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Інтенсивності відмов не узгоджуються із середніми ресурсами.</translation>
    </message>
    <message>
      <source>Column {column} names no unit, and is read as per hour.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>У стовпці {column} не вказано одиницю; взято «на годину».</translation>
    </message>
    <message>
      <source>Column {column}: the unit of the failure rates is not clear.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Стовпець {column}: незрозуміла одиниця інтенсивності відмов.</translation>
    </message>
    <message>
      <source>A failure rate without a law is taken as exponential.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Для інтенсивності відмов без закону взято експоненційний закон.</translation>
    </message>
    <message>
      <source>An MTBF or MTTF with no law and no ν is taken as a constant failure rate.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Напрацювання на відмову чи до відмови без закону й без ν узято як сталу інтенсивність відмов.</translation>
    </message>
    <message>
      <source>A part with a shape or a scale and no law is taken as Weibull.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Для деталі з формою чи масштабом, але без закону, узято закон Вейбулла.</translation>
    </message>
    <message>
      <source>A part with only a probability has failed with it, whatever the time.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Деталь, для якої задано лише ймовірність, відмовила з цією ймовірністю незалежно від часу.</translation>
    </message>
    <message>
      <source>Parts without a law get the DN law.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Деталям без закону призначено DN-розподіл.</translation>
    </message>
    <message>
      <source>Parts without a mean life need one before a run.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Деталям без середнього ресурсу треба задати його до розрахунку.</translation>
    </message>
    <message>
      <source>An assembly's life follows from its parts, so its own mean life is not used.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Ресурс вузла визначають його деталі, тому його власний середній ресурс не використано.</translation>
    </message>
    <message>
      <source>Column {column}: 0 is read as empty.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Стовпець {column}: 0 прочитано як порожнє значення.</translation>
    </message>
    <message>
      <source>A part with a failure rate of 0 is taken never to fail.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Деталь з інтенсивністю відмов 0 вважається безвідмовною.</translation>
    </message>
    <message>
      <source>A replacement time of 0 is instant. Leave it empty if it is not replaceable.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Час заміни 0 означає миттєву заміну. Залиште його порожнім, якщо елемент не замінюють.</translation>
    </message>
    <message>
      <source>There is no column of quantities: each is 1.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Немає стовпця кількості: усюди взято 1.</translation>
    </message>
    <message>
      <source>There is no column of replacement costs: each is 0.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Немає стовпця вартості заміни: усюди взято 0.</translation>
    </message>
    <message>
      <source>There is no column of prices: each is 0.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Немає стовпця цін: усюди взято 0.</translation>
    </message>
    <message>
      <source>There is no column of mean lives or failure rates.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Немає стовпця середнього ресурсу чи інтенсивності відмов.</translation>
    </message>
    <message>
      <source>There is no column of replacement times.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Немає стовпця часу заміни.</translation>
    </message>
    <message>
      <source>There is no column of variations: DN parts get ν = 1.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Немає стовпця коефіцієнта варіації: для деталей із DN-розподілом взято ν = 1.</translation>
    </message>
    <message>
      <source>{path}: the name must end in .csv, .xlsx or .xml.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>{path}: ім’я має закінчуватися на .csv, .xlsx або .xml.</translation>
    </message>
    <message>
      <source>Only a fault tree, whose name ends in .xml, has a mission time.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>Час завдання має лише дерево відмов, ім’я якого закінчується на .xml.</translation>
    </message>
    <message>
      <source>No element names these, so the table lacks them: {names}.</source>
      <extracomment>core/diagnostics/structure_tables.py</extracomment>
      <translation>На них не посилається жоден елемент, тому їх немає в таблиці: {names}.</translation>
    </message>
    <message>
      <source>{field} must be a list of 1 to {limit} numbers.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>{field}: потрібен список чисел, від 1 до {limit} шт.</translation>
    </message>
    <message>
      <source>These are sample inputs, not the project's. Type yours, or choose an element.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>Це дані для прикладу, а не з проєкту. Введіть свої або виберіть елемент.</translation>
    </message>
    <message>
      <source>For “{variant}” the article's roll-up is too far off to judge {requirement}, so the verdict rests on the exact method's {found}.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>У варіанті «{variant}» зведення за статтею надто хибить, щоб оцінити вимогу {requirement}, тому висновок спирається на точне значення {found}.</translation>
    </message>
    <message>
      <source>Type the factors of the new conditions, as in “heat = 1.5; dust = 1.2”.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>Введіть коефіцієнти нових умов, як-от «спека = 1,5; пил = 1,2».</translation>
    </message>
    <message>
      <source>These lives are without repair. For the MTBF, run the variant.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>Це ресурс без ремонту. Щоб отримати напрацювання на відмову, розрахуйте варіант.</translation>
    </message>
    <message>
      <source>{field} must be 0 or at least {limit}.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>{field}: потрібно 0 або щонайменше {limit}.</translation>
    </message>
    <message>
      <source>The time t₁ cannot be later than t₂.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>Момент t₁ не може бути пізнішим за t₂.</translation>
    </message>
    <message>
      <source>The shares must sum to 1, not {sum}.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>Сума часток має дорівнювати 1, а не {sum}.</translation>
    </message>
    <message>
      <source>Give one scale for each share. Shares: {shares}; scales: {scales}.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>Задайте по одному масштабу на кожну частку. Часток: {shares}; масштабів: {scales}.</translation>
    </message>
    <message>
      <source>Choose an element first, at the top right.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>Спершу виберіть елемент угорі праворуч.</translation>
    </message>
    <message>
      <source>Element {id} holds a redundant group, so it is not a series.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>Елемент {id} містить резервовану групу, тож це не послідовна система.</translation>
    </message>
    <message>
      <source>Element {id} is not a series of independent parts: it has branches, a noncritical or shared element, or a common cause.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>Елемент {id} не є послідовним з’єднанням незалежних деталей: у ньому є гілки, некритичний чи спільний елемент або спільна причина.</translation>
    </message>
    <message>
      <source>With a Weibull life, and replaced only as a whole, it could not be run:</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>Із законом Вейбулла та заміною лише цілком розрахунок неможливий:</translation>
    </message>
    <message>
      <source>An element cannot have a mixed law, so a variant gets the Weibull law with the same mean life and variation. That keeps the long-run failure rate, but a probability of survival can be off by {gap}: read those from the solid curves here.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>Елемент не може мати суміші законів, тому варіант отримує закон Вейбулла з тими самими середнім ресурсом і коефіцієнтом варіації. Усталений потік відмов зберігається, але похибка ймовірності безвідмовної роботи може сягати {gap}: беріть її із суцільних кривих тут.</translation>
    </message>
    <message>
      <source>{field} must be a factor such as x2, or ±20%.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>{field}: потрібен множник, як-от ×2, або ±20%.</translation>
    </message>
    <message>
      <source>No value has a range. Give the analysis one for all mean lives (lives), such as x2, or give the elements their own.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>Жодне значення не має діапазону. Задайте в аналізі один діапазон для всіх середніх ресурсів, як-от x2, або задайте елементам власні.</translation>
    </message>
    <message>
      <source>Values in doubt: {count}. That allows at most this many draws: {limit}.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>Невизначених значень: {count}. Найбільша можлива кількість вибірок: {limit}.</translation>
    </message>
    <message>
      <source>This would take about {duration}. Fewer draws or variants are quicker.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>Це триватиме близько {duration}. Менше вибірок або варіантів — швидше.</translation>
    </message>
    <message>
      <source>The saved answer is damaged. Run the study again.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>Збережену відповідь пошкоджено. Виконайте дослідження ще раз.</translation>
    </message>
    <message>
      <source>Parts whose mean life is taken as certain: {count}. The true doubt is wider.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>Деталей, чий середній ресурс вважається точним: {count}. Справжня невизначеність ширша.</translation>
    </message>
    <message>
      <source>Errors in unlike parts are drawn apart, and partly cancel. If all lives may be off the same way, give the whole object a range of the mean life.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>Похибки різних деталей розігруються окремо й частково компенсуються. Якщо всі ресурси можуть бути зміщені в один бік, задайте діапазон середнього ресурсу всьому об’єкту.</translation>
    </message>
    <message>
      <source>These parts look identical, but their lives are drawn independently: {parts}. Their errors partly cancel, which narrows the ranges. If they are the same kind of part, make them share one draw: give them the same name and no part number, or else the same part number, which also makes them share their spares. If the range is an assembly's, move it to one that holds them all.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>Ці деталі виглядають однаковими, але їхні ресурси розігруються незалежно: {parts}. Їхні похибки частково компенсуються, що звужує діапазони. Якщо це деталі одного типу, зробіть розіграш спільним: дайте їм однакову назву без артикула або однаковий артикул, який також робить спільними їхні запасні частини. Якщо діапазон задано для вузла, перенесіть його на вузол, що містить їх усі.</translation>
    </message>
    <message>
      <source>The Weibull shape or coefficient of variation is taken as certain for {count} of the parts whose mean life is drawn. If it is uncertain, give it a range too, since it can matter more than the mean life for a short mission.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>Параметр форми Вейбулла або коефіцієнт варіації вважається точним для {count} з деталей, чий середній ресурс розігрується. Якщо він невизначений, задайте діапазон і для нього: для короткого завдання він може важити більше за середній ресурс.</translation>
    </message>
    <message>
      <source>A value that a variant changes is drawn on its own, as for another part.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>Значення, змінене у варіанті, розігрується окремо, як для іншої деталі.</translation>
    </message>
    <message>
      <source>A value that a variant changes moves with the original, as a known gain.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>Значення, змінене у варіанті, змінюється з початковим, як відомий виграш.</translation>
    </message>
    <message>
      <source>With so few draws, an input is named only if it stands far out.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>За такої малої кількості вибірок величину названо, лише якщо її вплив різко виділяється.</translation>
    </message>
    <message>
      <source>Draws in which a variant never failed: {count}. There its MTBF is only a lower bound. Allow less noise, or lengthen the horizon.</source>
      <extracomment>core/diagnostics/study_checks.py</extracomment>
      <translation>Вибірок, у яких якийсь варіант жодного разу не відмовив: {count}. Там його напрацювання на відмову — лише нижня межа. Зменште допустимий шум або подовжте горизонт.</translation>
    </message>
    <message>
      <source>A table's file can be at most {limit} MB.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Розмір файлу таблиці не може перевищувати {limit} МБ.</translation>
    </message>
    <message>
      <source>The file cannot be read. {cause}</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Не вдається прочитати файл. {cause}</translation>
    </message>
    <message>
      <source>There is no sheet “{name}”. The workbook has: {names}.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Немає аркуша «{name}». У книзі є: {names}.</translation>
    </message>
    <message>
      <source>Several sheets could hold the table: {names}.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Таблиця може бути на кількох аркушах: {names}.</translation>
    </message>
    <message>
      <source>Only the sheet “{name}” is read.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Прочитано лише аркуш «{name}».</translation>
    </message>
    <message>
      <source>Give one or more rows, each a mapping from a heading to a value.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Задайте один або кілька рядків, кожен як відповідність між заголовками та значеннями.</translation>
    </message>
    <message>
      <source>The workbook has a password. Save a copy without one.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Книгу захищено паролем. Збережіть копію без пароля.</translation>
    </message>
    <message>
      <source>The workbook is too large: its sheets may span {limit} cells, empty ones included. Copy the table alone into a new workbook.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Книга завелика. Найбільша кількість клітинок на її аркушах разом із порожніми: {limit}. Скопіюйте саму таблицю в нову книгу.</translation>
    </message>
    <message>
      <source>The workbook is damaged, or has cells very far from the rest. Copy the table alone into a new workbook, or save it as CSV.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Книгу пошкоджено, або в ній є клітинки дуже далеко від решти. Скопіюйте саму таблицю в нову книгу або збережіть її як CSV.</translation>
    </message>
    <message>
      <source>Copy the cells of a parts list, with its headings, and try again.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Скопіюйте клітинки переліку елементів разом із заголовками й спробуйте ще раз.</translation>
    </message>
    <message>
      <source>Line {line} is not valid {encoding}: the file is damaged, or in another encoding.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Рядок {line} не відповідає кодуванню {encoding}: файл пошкоджено, або він має інше кодування.</translation>
    </message>
    <message>
      <source>The encoding “{name}” is unknown.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Невідоме кодування «{name}».</translation>
    </message>
    <message>
      <source>This is not a table: CSV, TSV, XLSX, XLS and ODS files can be read.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Це не таблиця: можна прочитати файли CSV, TSV, XLSX, XLS і ODS.</translation>
    </message>
    <message>
      <source>The text is read as {name}.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Текст прочитано в кодуванні {name}.</translation>
    </message>
    <message>
      <source>The encoding is unclear: is it “{first}” or “{second}”?</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Кодування незрозуміле: це «{first}» чи «{second}»?</translation>
    </message>
    <message>
      <source>A table can have at most {limit} lines.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Найбільша кількість рядків у таблиці: {limit}.</translation>
    </message>
    <message>
      <source>A table can have at most {limit} rows besides its headings.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Найбільша кількість рядків таблиці без заголовків: {limit}.</translation>
    </message>
    <message>
      <source>Row {row}: a quotation mark is not closed.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Рядок {row}: не закрито лапки.</translation>
    </message>
    <message>
      <source>The table is empty.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Таблиця порожня.</translation>
    </message>
    <message>
      <source>A table can have at most {columns} columns and {cells} cells.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Таблиця завелика. Найбільша кількість стовпців: {columns}; клітинок: {cells}.</translation>
    </message>
    <message>
      <source>Titles, totals and remarks are left out.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Назви, підсумки й примітки пропущено.</translation>
    </message>
    <message>
      <source>Some rows have fewer cells than the others: check that none is left out.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>У деяких рядках менше клітинок, ніж в інших: перевірте, чи нічого не пропущено.</translation>
    </message>
    <message>
      <source>Row {row} has more cells than there are headings. A value with the delimiter in it, such as 0,5, needs quotation marks.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>У рядку {row} більше клітинок, ніж заголовків. Значення, що містить роздільник, як-от 0,5, треба взяти в лапки.</translation>
    </message>
    <message>
      <source>The table is empty: there are no rows below its headings.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Таблиця порожня: під заголовками немає рядків.</translation>
    </message>
    <message>
      <source>Rows below an empty one, without the table's numbers, are taken as remarks.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Рядки під порожнім рядком, у яких немає чисел таблиці, узято як примітки.</translation>
    </message>
    <message>
      <source>More faults like that of row {row}: {count}. See rows: {rows}.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Інших помилок, подібних до помилки в рядку {row}: {count}. Див. рядки: {rows}.</translation>
    </message>
    <message>
      <source>Ignored columns: {names}.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Пропущені стовпці: {names}.</translation>
    </message>
    <message>
      <source>Column {column}: the unit “{unit}” is unknown, or has two meanings.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Стовпець {column}: одиниця «{unit}» невідома або двозначна.</translation>
    </message>
    <message>
      <source>Several columns give “{field}”: {columns}.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Поле «{field}» задають кілька стовпців: {columns}.</translation>
    </message>
    <message>
      <source>Column {column} is read as “{field}”.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Стовпець {column} прочитано як «{field}».</translation>
    </message>
    <message>
      <source>Column {column} holds whole numbers. If they are quantities, say so: it is ignored.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>У стовпці {column} цілі числа. Якщо це кількості, укажіть це: зараз його пропущено.</translation>
    </message>
    <message>
      <source>“{text}” is read as {value}, and the like of it too, going by the rest of the table.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>З огляду на решту таблиці «{text}» прочитано як {value}; подібні значення — так само.</translation>
    </message>
    <message>
      <source>“{text}” is ambiguous: {point} with a decimal point, {comma} with a decimal comma.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>«{text}» двозначне: {point} з десятковою крапкою, {comma} з десятковою комою.</translation>
    </message>
    <message>
      <source>The cell holds the error {text} of a formula.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Клітинка містить помилку формули {text}.</translation>
    </message>
    <message>
      <source>The formula {text} has no computed value in the file. Open it in a spreadsheet, recalculate it (Ctrl+Shift+F9 in LibreOffice) and save it.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Формула {text} не має у файлі обчисленого значення. Відкрийте файл у табличному редакторі, переобчисліть (Ctrl+Shift+F9 у LibreOffice) і збережіть.</translation>
    </message>
    <message>
      <source>“{text}” is not in the unit of its column.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>«{text}» задано не в одиницях свого стовпця.</translation>
    </message>
    <message>
      <source>The cell holds the date {text} instead of a number.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Клітинка містить дату {text} замість числа.</translation>
    </message>
    <message>
      <source>Column {column} is converted from: {units}.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Стовпець {column} перераховано з одиниць: {units}.</translation>
    </message>
    <message>
      <source>Column {column}: “{text}” is read as empty.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Стовпець {column}: «{text}» прочитано як порожнє значення.</translation>
    </message>
    <message>
      <source>Column {column}: 1:30 is read as an hour and a half.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Стовпець {column}: 1:30 прочитано як півтори години.</translation>
    </message>
    <message>
      <source>Column {column} mixes currencies: {signs}.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>У стовпці {column} змішано валюти: {signs}.</translation>
    </message>
    <message>
      <source>The prices are marked in several currencies: {signs}. Nothing is converted.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Ціни позначено кількома валютами: {signs}. Нічого не перераховано.</translation>
    </message>
    <message>
      <source>Say what these values mean: {values}.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Укажіть, що означають ці значення: {values}.</translation>
    </message>
    <message>
      <source>“{text}” is neither 1 (yes) nor 0 (no).</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>«{text}» — це ні 1 (так), ні 0 (ні).</translation>
    </message>
    <message>
      <source>The table has no column “{name}”.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>У таблиці немає стовпця «{name}».</translation>
    </message>
    <message>
      <source>“{name}” is not one of: {names}.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>«{name}» немає серед можливих значень: {names}.</translation>
    </message>
    <message>
      <source>The mapping names a column “{name}” that the table lacks.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>У зіставленні є стовпець «{name}», якого немає в таблиці.</translation>
    </message>
    <message>
      <source>Column {column} has no value “{text}”, so the answer about it is not used.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>У стовпці {column} немає значення «{text}», тож відповідь про нього не використано.</translation>
    </message>
    <message>
      <source>This table has no use for {flag}.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Для цієї таблиці {flag} не потрібно, тож не використано.</translation>
    </message>
    <message>
      <source>This is not a saved mapping of a table's columns.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Це не збережене зіставлення стовпців таблиці.</translation>
    </message>
    <message>
      <source>Write --column as COLUMN=FIELD, not “{text}”.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Пишіть --column як СТОВПЕЦЬ=ПОЛЕ, а не «{text}».</translation>
    </message>
    <message>
      <source>Write --value as COLUMN:TEXT=MEANING, not “{text}”.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Пишіть --value як COLUMN:TEXT=MEANING, а не «{text}».</translation>
    </message>
    <message>
      <source>{path}: the name must end in .csv or .xlsx.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>{path}: назва має закінчуватися на .csv або .xlsx.</translation>
    </message>
    <message>
      <source>An XLSX sheet holds {limit} rows. Use CSV.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Найбільша кількість рядків на аркуші XLSX: {limit}. Скористайтеся CSV.</translation>
    </message>
    <message>
      <source>Element {id}: an XLSX cell holds at most {limit} characters. Use CSV.</source>
      <extracomment>core/diagnostics/table_reading.py</extracomment>
      <translation>Елемент {id}: найбільша кількість символів у клітинці XLSX — {limit}. Скористайтеся CSV.</translation>
    </message>
    <message>
      <source>“{text}” is not a finite number.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>«{text}» не є скінченним числом.</translation>
    </message>
    <message>
      <source>“{text}” could mean {whole} or {fraction}. Type one of those.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>«{text}» може означати {whole} або {fraction}. Введіть одне з цих чисел.</translation>
    </message>
    <message>
      <source>Add the unit: {examples}.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>Додайте одиницю: {examples}.</translation>
    </message>
    <message>
      <source>“{text}” is not a number with a known unit, such as {examples}.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>«{text}» не є числом із відомою одиницею, як-от {examples}.</translation>
    </message>
    <message>
      <source>“{text}” could be minutes or months. Write {number} min or {number} months.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>«{text}» може означати хвилини або місяці. Напишіть {number} хв або {number} міс.</translation>
    </message>
    <message>
      <source>“{text}” is a rate, but a time is wanted, such as 5 years.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>«{text}» — це інтенсивність, а потрібен час, наприклад 5 років.</translation>
    </message>
    <message>
      <source>“{text}” is a time, but a rate is wanted, such as 3 /year.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>«{text}» — це час, а потрібна інтенсивність, наприклад 3 /рік.</translation>
    </message>
    <message>
      <source>“{text}” is a rate, which does not belong here.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>«{text}» — це інтенсивність, а тут потрібна інша величина.</translation>
    </message>
    <message>
      <source>“{text}” is a time, which does not belong here.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>«{text}» — це час, а тут потрібна інша величина.</translation>
    </message>
    <message>
      <source>“{text}” is not in the project's currency, {currency}. Nothing is converted: type the amount in that currency.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>«{text}» не у валюті проєкту ({currency}). Нічого не перераховується: введіть суму в цій валюті.</translation>
    </message>
    <message>
      <source>“{text}”: give the number alone, in the project's currency.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>«{text}»: вкажіть лише число, у валюті проєкту.</translation>
    </message>
    <message>
      <source>“{text}” has a currency, but the project names none. Name it in the Settings, or type the number alone.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>«{text}» містить валюту, а в проєкті її не вказано. Вкажіть її в параметрах або введіть лише число.</translation>
    </message>
    <message>
      <source>A currency is a sign or a short name, such as € or UAH: at most {limit} characters, and no digits.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>Валюта — це знак або коротка назва, як-от € чи грн, без цифр. Найбільше символів: {limit}.</translation>
    </message>
    <message>
      <source>The prices that are brought in are in {marked}, but the project's are in {own}. Nothing is converted.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>Валюта нових цін: {marked}, а валюта проєкту: {own}. Нічого не перераховується.</translation>
    </message>
    <message>
      <source>{field} cannot be empty.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>Поле «{field}» не може бути порожнім.</translation>
    </message>
    <message>
      <source>{field} cannot be “{value}”.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>{field}: значення «{value}» неприпустиме.</translation>
    </message>
    <message>
      <source>{field} must be one of {choices}, not “{value}”.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>{field}: потрібне одне зі значень {choices}, а не «{value}».</translation>
    </message>
    <message>
      <source>{field} must be a finite number, not {value}.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>{field}: потрібне скінченне число, а не {value}.</translation>
    </message>
    <message>
      <source>{field} must be a whole number, not {value}.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>{field}: потрібне ціле число, а не {value}.</translation>
    </message>
    <message>
      <source>{field} must be greater than {limit}, not {value}.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>{field}: потрібне значення, більше за {limit}, а не {value}.</translation>
    </message>
    <message>
      <source>{field} must be at least {limit}, not {value}.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>{field}: потрібно щонайменше {limit}, а не {value}.</translation>
    </message>
    <message>
      <source>{field} must be less than {limit}, not {value}.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>{field}: потрібне значення, менше за {limit}, а не {value}.</translation>
    </message>
    <message>
      <source>{field} must be at most {limit}, not {value}.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>{field}: потрібно щонайбільше {limit}, а не {value}.</translation>
    </message>
    <message>
      <source>The factor “{name}” must be between 1e-6 and 1e6, not {value}.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>Коефіцієнт «{name}» має бути від 1e-6 до 1e6, а не {value}.</translation>
    </message>
    <message>
      <source>Write each factor as a name and a number: heat = 1.5; dust = 1.2</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>Пишіть кожен коефіцієнт як назву й число: спека = 1,5; пил = 1,2</translation>
    </message>
    <message>
      <source>“{text}” is not a link. Write them as in: in &gt; A; A &lt;&gt; B; B &gt; out</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>«{text}» не є зв’язком. Пишіть так: in &gt; A; A &lt;&gt; B; B &gt; out</translation>
    </message>
    <message>
      <source>“{text}” is not a range. Type a factor such as x3, a share such as ±20%, or two ends such as 500..4000.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>«{text}» не є діапазоном. Введіть множник, як-от ×3, частку, як-от ±20%, або дві межі, як-от 500..4000.</translation>
    </message>
    <message>
      <source>A range's ends must be above 0, with the lower one first.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>Межі діапазону мають бути більші за 0, спочатку нижня.</translation>
    </message>
    <message>
      <source>A range can reach at most 1000 times above or below its value.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>Межа діапазону може відрізнятися від значення щонайбільше в 1000 разів.</translation>
    </message>
    <message>
      <source>The value {value} is outside its range, {low} to {high}.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>Значення {value} лежить поза своїм діапазоном від {low} до {high}.</translation>
    </message>
    <message>
      <source>On an assembly, the range of the mean lives must be a factor.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>Для вузла діапазон середніх ресурсів має бути множником.</translation>
    </message>
    <message>
      <source>It has a range, but no value above 0 for the range to lie around.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>Діапазон задано, але немає більшого за 0 значення, якого він стосується.</translation>
    </message>
    <message>
      <source>The life of this element does not depend on “{field}”, so the range cannot be used.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>Ресурс цього елемента не залежить від поля «{field}», тому діапазон неможливо використати.</translation>
    </message>
    <message>
      <source>The correlation of the life's ranges cannot be used without both a range of the mean life and a range of the shape or variation.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>Кореляцію діапазонів ресурсу неможливо використати, якщо не задано і діапазон середнього ресурсу, і діапазон параметра форми чи варіації.</translation>
    </message>
    <message>
      <source>“{name}” is not known. Try: {names}.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>«{name}» невідомо. Спробуйте: {names}.</translation>
    </message>
    <message>
      <source>Give its new values by the names of their columns.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>Задайте його нові значення за назвами стовпців.</translation>
    </message>
    <message>
      <source>“{text}” is not in the list. Choose from it.</source>
      <extracomment>core/diagnostics/value_checks.py</extracomment>
      <translation>«{text}» немає у списку. Виберіть зі списку.</translation>
    </message>
    <message>
      <source>There is no display to open the window on.</source>
      <extracomment>core/diagnostics/window_messages.py</extracomment>
      <translation>Немає дисплея, щоб відкрити вікно.</translation>
    </message>
    <message>
      <source>The display cannot be opened ({settings}).</source>
      <extracomment>core/diagnostics/window_messages.py</extracomment>
      <translation>Не вдається відкрити дисплей ({settings}).</translation>
    </message>
    <message>
      <source>Qt, which draws the window, cannot be loaded: {cause}</source>
      <extracomment>core/diagnostics/window_messages.py</extracomment>
      <translation>Не вдається завантажити бібліотеку Qt, яка малює вікно: {cause}</translation>
    </message>
    <message>
      <source>Save the changes to {name}?</source>
      <extracomment>core/diagnostics/window_messages.py</extracomment>
      <translation>Зберегти зміни в «{name}»?</translation>
    </message>
    <message>
      <source>ISMPN Desktop ended with unsaved work on {name}, as of {time}. Recover it?</source>
      <extracomment>core/diagnostics/window_messages.py</extracomment>
      <translation>Програма ISMPN Desktop завершилася, не зберігши роботу над «{name}» станом на {time}. Відновити її?</translation>
    </message>
    <message>
      <source>No recovery copy of your unsaved work can be kept, so save often.</source>
      <extracomment>core/diagnostics/window_messages.py</extracomment>
      <translation>Не вдається вести копію для відновлення незбереженої роботи, тож зберігайте частіше.</translation>
    </message>
    <message>
      <source>An unexpected error stopped the last action. Your work is still open: save it now, best under a new name.</source>
      <extracomment>core/diagnostics/window_messages.py</extracomment>
      <translation>Останню дію перервала неочікувана помилка. Ваша робота досі відкрита: збережіть її зараз, краще під новою назвою.</translation>
    </message>
    <message>
      <source>{name} is in use.
User: {user}
Computer: {computer}
Since: {time}</source>
      <extracomment>core/diagnostics/window_messages.py</extracomment>
      <translation>Файл {name} зайнятий.
Користувач: {user}
Комп’ютер: {computer}
Відколи: {time}</translation>
    </message>
    <message>
      <source>It cannot be taken over: that program still runs.</source>
      <extracomment>core/diagnostics/window_messages.py</extracomment>
      <translation>Перехопити не вдається: та програма ще працює.</translation>
    </message>
    <message>
      <source>{name} is one of the application's examples.</source>
      <extracomment>core/diagnostics/window_messages.py</extracomment>
      <translation>{name} — один із прикладів програми.</translation>
    </message>
    <message>
      <source>{name} has changed on disk since you opened or saved it. Merge those changes with yours, or save your work as a copy?</source>
      <extracomment>core/diagnostics/window_messages.py</extracomment>
      <translation>Файл {name} змінився на диску, відколи ви його відкрили чи зберегли. Об’єднати ці зміни з вашими чи зберегти вашу роботу як копію?</translation>
    </message>
    <message>
      <source>{name} already exists. Replace it?</source>
      <extracomment>core/diagnostics/window_messages.py</extracomment>
      <translation>Файл {name} уже існує. Замінити його?</translation>
    </message>
    <message>
      <source>These variants have no up-to-date result: {names}. Run them for the report?</source>
      <extracomment>core/diagnostics/window_messages.py</extracomment>
      <translation>Ці варіанти не мають актуального результату: {names}. Розрахувати їх для звіту?</translation>
    </message>
    <message>
      <source>The manual does not have “{text}”.</source>
      <extracomment>core/diagnostics/window_messages.py</extracomment>
      <translation>У посібнику немає «{text}».</translation>
    </message>
    <message>
      <source>These locked inputs do not exist: {names}. Give column names with spaces between, as in “test_interval spares”, or “all”.</source>
      <extracomment>core/diagnostics/withheld_options.py</extracomment>
      <translation>Таких заблокованих величин не існує: {names}. Вкажіть назви стовпців через пробіл, як-от «test_interval spares», або «all».</translation>
    </message>
    <message>
      <source>Nothing is left that this optimiser may change.</source>
      <extracomment>core/diagnostics/withheld_options.py</extracomment>
      <translation>Не лишилося нічого, що цей оптимізатор може змінити.</translation>
    </message>
    <message>
      <source>“{field}” is locked for {names}, so no change to it is advised.</source>
      <extracomment>core/diagnostics/withheld_options.py</extracomment>
      <translation>«{field}» заблоковано для {names}, тож змінювати цю величину не рекомендується.</translation>
    </message>
    <message>
      <source>The stocks that were left alone keep their spares at the sites and at the depot, in every kit. The kits' costs do not include them.</source>
      <extracomment>core/diagnostics/withheld_options.py</extracomment>
      <translation>Запаси, залишені без змін, зберігають свої запчастини на майданчиках і на складі в кожному комплекті. У вартість комплектів вони не входять.</translation>
    </message>
    <message>
      <source>These variants make such a change, so only their other changes were tried: {names}.</source>
      <extracomment>core/diagnostics/withheld_options.py</extracomment>
      <translation>Ці варіанти містять таку зміну, тож випробувано лише інші їхні зміни: {names}.</translation>
    </message>
    <message>
      <source>Testing {names} less often is not advised, because the model lacks the benefit. {why}</source>
      <extracomment>core/diagnostics/withheld_options.py</extracomment>
      <translation>Перевіряти {names} рідше не рекомендується, бо користі від перевірок у моделі немає. {why}</translation>
    </message>
    <message>
      <source>Inspecting {names} less is not advised, because the model lacks the benefit. {why}</source>
      <extracomment>core/diagnostics/withheld_options.py</extracomment>
      <translation>Послаблювати контроль {names} не рекомендується, бо користі від нього в моделі немає. {why}</translation>
    </message>
    <message>
      <source>Fewer planned replacements of {names} are not advised, because the model lacks their benefit. {why}</source>
      <extracomment>core/diagnostics/withheld_options.py</extracomment>
      <translation>Скорочувати планові заміни {names} не рекомендується, бо користі від них у моделі немає. {why}</translation>
    </message>
    <message>
      <source>Fewer spares for {names} are not advised, because the model lacks their benefit. {why}</source>
      <extracomment>core/diagnostics/withheld_options.py</extracomment>
      <translation>Зменшувати запас для {names} не рекомендується, бо користі від нього в моделі немає. {why}</translation>
    </message>
    <message>
      <source>Leaving out {names}, wholly or in part, is not advised, because the model lacks the benefit. {why}</source>
      <extracomment>core/diagnostics/withheld_options.py</extracomment>
      <translation>Вилучати {names}, повністю чи частково, не рекомендується, бо відповідної користі в моделі немає. {why}</translation>
    </message>
    <message>
      <source>As entered, every failure shows at once, so a test has nothing to find. Set “Failures are hidden” (hidden).</source>
      <extracomment>core/diagnostics/withheld_options.py</extracomment>
      <translation>За введеними даними кожна відмова виявляється одразу, тому перевірці нема чого знаходити. Позначте «Відмови приховані».</translation>
    </message>
    <message>
      <source>As entered, the standby branch cannot fail while it waits, so the availability may be too high and a test has nothing to find. Give it an “Ageing while it waits” (dormancy) above 0.</source>
      <extracomment>core/diagnostics/withheld_options.py</extracomment>
      <translation>За введеними даними резервна гілка не може відмовити в очікуванні, тому готовність може бути завищена, а перевірці нема чого знаходити. Задайте для неї «Старіння в очікуванні» більше за 0.</translation>
    </message>
    <message>
      <source>Cold units never fail while they wait, so a test finds nothing. Make them the branches of a standby assembly, and give each an “Ageing while it waits” (dormancy).</source>
      <extracomment>core/diagnostics/withheld_options.py</extracomment>
      <translation>Холодні блоки ніколи не відмовляють в очікуванні, тож перевірка нічого не виявляє. Зробіть їх гілками вузла з резервуванням заміщенням і задайте кожній «Старіння в очікуванні».</translation>
    </message>
    <message>
      <source>The test finds no failures. Give a “Test coverage” (test_coverage) above 0.</source>
      <extracomment>core/diagnostics/withheld_options.py</extracomment>
      <translation>Перевірка не виявляє жодних відмов. Задайте величину «Повнота перевірки», більшу за 0.</translation>
    </message>
    <message>
      <source>Nothing is replaced before it has failed. Give a “Wear threshold” (inspection_threshold) below 1.</source>
      <extracomment>core/diagnostics/withheld_options.py</extracomment>
      <translation>Ніщо не замінюється до відмови. Задайте «Поріг зносу», менший за 1.</translation>
    </message>
    <message>
      <source>Nothing in it wears, so a new one is no better than an old one. Give a “Law” (law) that wears, such as Weibull with a shape above 1.</source>
      <extracomment>core/diagnostics/withheld_options.py</extracomment>
      <translation>У ньому ніщо не зношується, тож новий не кращий за старий. Задайте «Закон» зі зношуванням, як-от Вейбулла з формою понад 1.</translation>
    </message>
    <message>
      <source>Planned work is taken to be as long and as dear as a failure. Give a “Preventive time” (preventive_time) or a “Preventive cost” (preventive_cost).</source>
      <extracomment>core/diagnostics/withheld_options.py</extracomment>
      <translation>Планова робота вважається такою ж довгою й дорогою, як відмова. Задайте «Час профілактики» або «Вартість профілактики».</translation>
    </message>
    <message>
      <source>The object works just as well when it has failed. Clear “Noncritical” (noncritical), or model what its failure leads to.</source>
      <extracomment>core/diagnostics/withheld_options.py</extracomment>
      <translation>Після його відмови об’єкт працює так само. Зніміть позначку «Некритичний» або змоделюйте наслідки його відмови.</translation>
    </message>
    <message>
      <source>Downtime costs nothing. Give its cost (downtime_cost) or a required availability in the settings.</source>
      <extracomment>core/diagnostics/withheld_options.py</extracomment>
      <translation>Простій нічого не коштує. Задайте в налаштуваннях його вартість або потрібну готовність.</translation>
    </message>
    <message>
      <source>The model has only its failures and its costs, and not what it does or protects against. Model the loss that it prevents, or decide this outside the optimiser.</source>
      <extracomment>core/diagnostics/withheld_options.py</extracomment>
      <translation>Модель містить лише його відмови й витрати, але не те, що він робить чи від чого захищає. Змоделюйте збитки, яким він запобігає, або ухваліть це рішення без оптимізатора.</translation>
    </message>
    <message>
      <source>… and {count} more.</source>
      <extracomment>core/errors.py, summary/studies/conditions.py, ui/studies/life_data_editor.py</extracomment>
      <translation>… і ще {count}.</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <extracomment>core/translation.py, model/validation/row_problems.py, summary/optimisers/steps.py, summary/variant_changes.py</extracomment>
      <translation>{names} і ще {count}</translation>
    </message>
    <message>
      <source>Object</source>
      <extracomment>editing/new_elements.py, ui/files/controller.py</extracomment>
      <translation>Об’єкт</translation>
    </message>
    <message>
      <source>From the library</source>
      <extracomment>exchange/library/filling.py</extracomment>
      <translation>З бібліотеки</translation>
    </message>
    <message>
      <source>Letters of the designator</source>
      <extracomment>exchange/library/library_file.py</extracomment>
      <translation>Літери позначення</translation>
    </message>
    <message>
      <source>Such as R for R1, R2. Used when neither the part number nor the type matches.</source>
      <extracomment>exchange/library/library_file.py</extracomment>
      <translation>Наприклад, R для R1, R2. Діє, коли не збігається ні артикул, ні тип.</translation>
    </message>
    <message>
      <source>Source of the figures</source>
      <extracomment>exchange/library/library_file.py, exchange/library/summary.py</extracomment>
      <translation>Джерело даних</translation>
    </message>
    <message>
      <source>The data sheet, handbook or field record that the figures come from.</source>
      <extracomment>exchange/library/library_file.py</extracomment>
      <translation>Паспорт, довідник або дані експлуатації, з яких узято значення.</translation>
    </message>
    <message>
      <source>They are left out.</source>
      <extracomment>exchange/library/library_file.py</extracomment>
      <translation>Їх пропущено.</translation>
    </message>
    <message>
      <source>Row {row}: {cause}</source>
      <extracomment>exchange/library/library_file.py</extracomment>
      <translation>Рядок {row}: {cause}</translation>
    </message>
    <message>
      <source>Parts library</source>
      <extracomment>exchange/library/library_file.py, exchange/library/summary.py, ui/tables/library_dialog.py</extracomment>
      <translation>Бібліотека деталей</translation>
    </message>
    <message>
      <source>part number</source>
      <extracomment>exchange/library/matching.py</extracomment>
      <translation>артикул</translation>
    </message>
    <message>
      <source>start of the part number</source>
      <extracomment>exchange/library/matching.py</extracomment>
      <translation>початок артикула</translation>
    </message>
    <message>
      <source>type</source>
      <extracomment>exchange/library/matching.py</extracomment>
      <translation>тип</translation>
    </message>
    <message>
      <source>word in the name</source>
      <extracomment>exchange/library/matching.py</extracomment>
      <translation>слово в назві</translation>
    </message>
    <message>
      <source>designator</source>
      <extracomment>exchange/library/matching.py</extracomment>
      <translation>позначення</translation>
    </message>
    <message>
      <source>Matched: {matched}. With values to fill in: {lacking}. Differing: {differing}. Not matched: {unmatched}.</source>
      <extracomment>exchange/library/summary.py</extracomment>
      <translation>Знайдено: {matched}. Є що заповнити: {lacking}. Відрізняються: {differing}. Не знайдено: {unmatched}.</translation>
    </message>
    <message>
      <source>Element</source>
      <extracomment>exchange/library/summary.py, exchange/report/inputs.py, summary/cut_sets.py, summary/optimisers/design.py, summary/resources.py, summary/studies/compliance.py, summary/studies/conditions.py, summary/timeline.py, summary/weak_spots.py, ui/optimisers/design.py, ui/tables/tree_preview.py, ui/workbench.py</extracomment>
      <translation>Елемент</translation>
    </message>
    <message>
      <source>Matched by</source>
      <extracomment>exchange/library/summary.py</extracomment>
      <translation>Знайдено за</translation>
    </message>
    <message>
      <source>To fill in</source>
      <extracomment>exchange/library/summary.py</extracomment>
      <translation>Заповнити</translation>
    </message>
    <message>
      <source>In the library</source>
      <extracomment>exchange/library/summary.py</extracomment>
      <translation>У бібліотеці</translation>
    </message>
    <message>
      <source>Differences</source>
      <extracomment>exchange/library/summary.py, storage/sharing/table_output.py</extracomment>
      <translation>Відмінності</translation>
    </message>
    <message>
      <source>In the project</source>
      <extracomment>exchange/library/summary.py</extracomment>
      <translation>У проєкті</translation>
    </message>
    <message>
      <source>Not matched</source>
      <extracomment>exchange/library/summary.py</extracomment>
      <translation>Не знайдено</translation>
    </message>
    <message>
      <source>Part number</source>
      <extracomment>exchange/library/summary.py, exchange/life_data/vocabulary.py, model/element.py, studies/life_data_inputs.py</extracomment>
      <translation>Артикул</translation>
    </message>
    <message>
      <source>Cause</source>
      <extracomment>exchange/library/summary.py, summary/costs.py</extracomment>
      <translation>Причина</translation>
    </message>
    <message>
      <source>Not in the library</source>
      <extracomment>exchange/library/summary.py</extracomment>
      <translation>Немає в бібліотеці</translation>
    </message>
    <message>
      <source>Several entries fit: {names}</source>
      <extracomment>exchange/library/summary.py</extracomment>
      <translation>Підходить кілька записів: {names}</translation>
    </message>
    <message>
      <source>Quantity</source>
      <extracomment>exchange/life_data/column_refinement.py, model/element.py</extracomment>
      <translation>Кількість</translation>
    </message>
    <message>
      <source>Time</source>
      <extracomment>exchange/life_data/column_refinement.py, exchange/life_data/vocabulary.py, summary/cut_sets.py, summary/reliability.py, summary/studies/duplication.py, summary/timeline.py</extracomment>
      <translation>Час</translation>
    </message>
    <message>
      <source>Each failure lies between the two ages</source>
      <extracomment>exchange/life_data/column_refinement.py</extracomment>
      <translation>Кожна відмова лежить між двома значеннями віку</translation>
    </message>
    <message>
      <source>Watching began at that age</source>
      <extracomment>exchange/life_data/column_refinement.py</extracomment>
      <translation>У цьому віці почалося спостереження</translation>
    </message>
    <message>
      <source>It holds the lives</source>
      <extracomment>exchange/life_data/column_refinement.py</extracomment>
      <translation>Він містить напрацювання</translation>
    </message>
    <message>
      <source>They failed before the least age in the table</source>
      <extracomment>exchange/life_data/counting.py</extracomment>
      <translation>Вони відмовили до найменшого віку в таблиці</translation>
    </message>
    <message>
      <source>Leave them out, as dead on arrival</source>
      <extracomment>exchange/life_data/counting.py</extracomment>
      <translation>Пропустити їх як несправні від початку</translation>
    </message>
    <message>
      <source>Units inspected once, at that age</source>
      <extracomment>exchange/life_data/counting.py</extracomment>
      <translation>Вироби, оглянуті один раз у цьому віці</translation>
    </message>
    <message>
      <source>Number still running</source>
      <extracomment>exchange/life_data/counting.py, exchange/life_data/vocabulary.py</extracomment>
      <translation>Кількість справних</translation>
    </message>
    <message>
      <source>Day first: 31/12/2024</source>
      <extracomment>exchange/life_data/date_parsing.py</extracomment>
      <translation>Спочатку день: 31/12/2024</translation>
    </message>
    <message>
      <source>Month first: 12/31/2024</source>
      <extracomment>exchange/life_data/date_parsing.py</extracomment>
      <translation>Спочатку місяць: 12/31/2024</translation>
    </message>
    <message>
      <source>Yes, they are its repairs</source>
      <extracomment>exchange/life_data/dated_rows.py</extracomment>
      <translation>Так, це його ремонти</translation>
    </message>
    <message>
      <source>From each unit's first record</source>
      <extracomment>exchange/life_data/dated_rows.py</extracomment>
      <translation>Від першого запису кожного виробу</translation>
    </message>
    <message>
      <source>The latest date in the table</source>
      <extracomment>exchange/life_data/dated_rows.py</extracomment>
      <translation>Найпізніша дата в таблиці</translation>
    </message>
    <message>
      <source>Each unit's last record</source>
      <extracomment>exchange/life_data/dated_rows.py</extracomment>
      <translation>Останній запис кожного виробу</translation>
    </message>
    <message>
      <source>The unit's running age at each repair</source>
      <extracomment>exchange/life_data/repair_histories.py</extracomment>
      <translation>Сумарне напрацювання виробу на час ремонту</translation>
    </message>
    <message>
      <source>The time since the unit's last repair</source>
      <extracomment>exchange/life_data/repair_histories.py</extracomment>
      <translation>Час від останнього ремонту виробу</translation>
    </message>
    <message>
      <source>Lives of separate units</source>
      <extracomment>exchange/life_data/repair_histories.py</extracomment>
      <translation>Напрацювання окремих виробів</translation>
    </message>
    <message>
      <source>Failed</source>
      <extracomment>exchange/life_data/status.py</extracomment>
      <translation>Відмовив</translation>
    </message>
    <message>
      <source>Still running</source>
      <extracomment>exchange/life_data/status.py</extracomment>
      <translation>Ще працює</translation>
    </message>
    <message>
      <source>Replaced while working</source>
      <extracomment>exchange/life_data/status.py</extracomment>
      <translation>Замінено справним</translation>
    </message>
    <message>
      <source>Failed before that age</source>
      <extracomment>exchange/life_data/status.py</extracomment>
      <translation>Відмовив до цього віку</translation>
    </message>
    <message>
      <source>Failed between two ages</source>
      <extracomment>exchange/life_data/status.py</extracomment>
      <translation>Відмовив між двома значеннями віку</translation>
    </message>
    <message>
      <source>Leave the row out</source>
      <extracomment>exchange/life_data/status.py</extracomment>
      <translation>Пропустити рядок</translation>
    </message>
    <message>
      <source>1 or yes is a failure</source>
      <extracomment>exchange/life_data/status.py</extracomment>
      <translation>1 або «так» — відмова</translation>
    </message>
    <message>
      <source>1 or yes is still running</source>
      <extracomment>exchange/life_data/status.py</extracomment>
      <translation>1 або «так» — ще працює</translation>
    </message>
    <message>
      <source>They are failure modes</source>
      <extracomment>exchange/life_data/status.py</extracomment>
      <translation>Це види відмов</translation>
    </message>
    <message>
      <source>They count failures</source>
      <extracomment>exchange/life_data/status.py</extracomment>
      <translation>Це кількість відмов</translation>
    </message>
    <message>
      <source>Event</source>
      <extracomment>exchange/life_data/vocabulary.py, summary/timeline.py</extracomment>
      <translation>Подія</translation>
    </message>
    <message>
      <source>Censored</source>
      <extracomment>exchange/life_data/vocabulary.py</extracomment>
      <translation>Цензуровано</translation>
    </message>
    <message>
      <source>Entry age</source>
      <extracomment>exchange/life_data/vocabulary.py</extracomment>
      <translation>Початковий вік</translation>
    </message>
    <message>
      <source>Number failed</source>
      <extracomment>exchange/life_data/vocabulary.py</extracomment>
      <translation>Кількість тих, що відмовили</translation>
    </message>
    <message>
      <source>Number inspected once</source>
      <extracomment>exchange/life_data/vocabulary.py</extracomment>
      <translation>Кількість оглянутих один раз</translation>
    </message>
    <message>
      <source>Last seen working</source>
      <extracomment>exchange/life_data/vocabulary.py</extracomment>
      <translation>Востаннє був справним</translation>
    </message>
    <message>
      <source>Found failed</source>
      <extracomment>exchange/life_data/vocabulary.py</extracomment>
      <translation>Виявлено відмову</translation>
    </message>
    <message>
      <source>Unit's age at the repair</source>
      <extracomment>exchange/life_data/vocabulary.py</extracomment>
      <translation>Вік виробу на час ремонту</translation>
    </message>
    <message>
      <source>Time since the last repair</source>
      <extracomment>exchange/life_data/vocabulary.py</extracomment>
      <translation>Час від останнього ремонту</translation>
    </message>
    <message>
      <source>Inspection that found the failures</source>
      <extracomment>exchange/life_data/vocabulary.py</extracomment>
      <translation>Огляд, що виявив відмови</translation>
    </message>
    <message>
      <source>Ages of survivors</source>
      <extracomment>exchange/life_data/vocabulary.py</extracomment>
      <translation>Вік справних виробів</translation>
    </message>
    <message>
      <source>Meter at installation</source>
      <extracomment>exchange/life_data/vocabulary.py</extracomment>
      <translation>Лічильник при встановленні</translation>
    </message>
    <message>
      <source>Unit's serial number</source>
      <extracomment>exchange/life_data/vocabulary.py</extracomment>
      <translation>Заводський номер виробу</translation>
    </message>
    <message>
      <source>Failure mode</source>
      <extracomment>exchange/life_data/vocabulary.py, exchange/structures/vocabulary.py, studies/life_data_inputs.py</extracomment>
      <translation>Вид відмови</translation>
    </message>
    <message>
      <source>Date installed</source>
      <extracomment>exchange/life_data/vocabulary.py</extracomment>
      <translation>Дата встановлення</translation>
    </message>
    <message>
      <source>End date</source>
      <extracomment>exchange/life_data/vocabulary.py</extracomment>
      <translation>Дата закінчення</translation>
    </message>
    <message>
      <source>Date of failure</source>
      <extracomment>exchange/life_data/vocabulary.py</extracomment>
      <translation>Дата відмови</translation>
    </message>
    <message>
      <source>{letter} “{heading}”</source>
      <extracomment>exchange/reading/columns.py</extracomment>
      <translation>{letter} «{heading}»</translation>
    </message>
    <message>
      <source>Ignore column {column}</source>
      <extracomment>exchange/reading/columns.py</extracomment>
      <translation>Пропустити стовпець {column}</translation>
    </message>
    <message>
      <source>{notice} See rows: {rows}.</source>
      <extracomment>exchange/reading/context.py</extracomment>
      <translation>{notice} Див. рядки: {rows}.</translation>
    </message>
    <message>
      <source>CHECK: {notice}</source>
      <extracomment>exchange/reading/context.py</extracomment>
      <translation>ПЕРЕВІРТЕ: {notice}</translation>
    </message>
    <message>
      <source>To settle it, use “{command}” with a flag such as {example} for each value, or with {flags}. The meanings are: {meanings}. The value * stands for all others.</source>
      <extracomment>exchange/reading/context.py</extracomment>
      <translation>Щоб це розв’язати, запустіть «{command}» із параметром на зразок {example} для кожного значення або з {flags}. Можливі тлумачення: {meanings}. Значення * позначає всі інші.</translation>
    </message>
    <message>
      <source>To settle it, use “{command}” with one of: {flags}</source>
      <extracomment>exchange/reading/context.py</extracomment>
      <translation>Щоб уточнити це, запустіть «{command}» з одним із параметрів: {flags}</translation>
    </message>
    <message>
      <source>UTF-8</source>
      <extracomment>exchange/reading/decoding.py</extracomment>
      <translation>UTF-8</translation>
    </message>
    <message>
      <source>UTF-16</source>
      <extracomment>exchange/reading/decoding.py</extracomment>
      <translation>UTF-16</translation>
    </message>
    <message>
      <source>Windows-1251 (Cyrillic)</source>
      <extracomment>exchange/reading/decoding.py</extracomment>
      <translation>Windows-1251 (кирилиця)</translation>
    </message>
    <message>
      <source>Windows-1252 (Western)</source>
      <extracomment>exchange/reading/decoding.py</extracomment>
      <translation>Windows-1252 (західноєвропейське)</translation>
    </message>
    <message>
      <source>KOI8 (Cyrillic)</source>
      <extracomment>exchange/reading/decoding.py</extracomment>
      <translation>KOI8 (кирилиця)</translation>
    </message>
    <message>
      <source>DOS (Cyrillic)</source>
      <extracomment>exchange/reading/decoding.py</extracomment>
      <translation>DOS (кирилиця)</translation>
    </message>
    <message>
      <source>Korean</source>
      <extracomment>exchange/reading/decoding.py</extracomment>
      <translation>Корейське</translation>
    </message>
    <message>
      <source>Simplified Chinese</source>
      <extracomment>exchange/reading/decoding.py</extracomment>
      <translation>Китайське спрощене</translation>
    </message>
    <message>
      <source>Traditional Chinese</source>
      <extracomment>exchange/reading/decoding.py</extracomment>
      <translation>Китайське традиційне</translation>
    </message>
    <message>
      <source>Japanese</source>
      <extracomment>exchange/reading/decoding.py</extracomment>
      <translation>Японське</translation>
    </message>
    <message>
      <source>It may also be: {others}.</source>
      <extracomment>exchange/reading/decoding.py</extracomment>
      <translation>Можливо також: {others}.</translation>
    </message>
    <message>
      <source>Row {row}, column {column}: {cause}</source>
      <extracomment>exchange/reading/table.py</extracomment>
      <translation>Рядок {row}, стовпець {column}: {cause}</translation>
    </message>
    <message>
      <source>as written</source>
      <extracomment>exchange/reading/units.py</extracomment>
      <translation>як записано</translation>
    </message>
    <message>
      <source>kilometres</source>
      <extracomment>exchange/reading/units.py, studies/life_data_inputs.py</extracomment>
      <translation>кілометри</translation>
    </message>
    <message>
      <source>thousands of kilometres</source>
      <extracomment>exchange/reading/units.py</extracomment>
      <translation>тисячі кілометрів</translation>
    </message>
    <message>
      <source>miles</source>
      <extracomment>exchange/reading/units.py, studies/life_data_inputs.py</extracomment>
      <translation>милі</translation>
    </message>
    <message>
      <source>thousands of miles</source>
      <extracomment>exchange/reading/units.py</extracomment>
      <translation>тисячі миль</translation>
    </message>
    <message>
      <source>cycles</source>
      <extracomment>exchange/reading/units.py, studies/life_data_inputs.py</extracomment>
      <translation>цикли</translation>
    </message>
    <message>
      <source>thousands of cycles</source>
      <extracomment>exchange/reading/units.py</extracomment>
      <translation>тисячі циклів</translation>
    </message>
    <message>
      <source>millions of cycles</source>
      <extracomment>exchange/reading/units.py</extracomment>
      <translation>мільйони циклів</translation>
    </message>
    <message>
      <source>“{text}”</source>
      <extracomment>exchange/reading/value_words.py</extracomment>
      <translation>«{text}»</translation>
    </message>
    <message>
      <source>empty</source>
      <extracomment>exchange/reading/value_words.py, summary/optimisers/steps.py, summary/variant_changes.py, ui/editor/element_text.py</extracomment>
      <translation>порожньо</translation>
    </message>
    <message>
      <source>Point: 1,000.5</source>
      <extracomment>exchange/reading/values.py</extracomment>
      <translation>Крапка: 1,000.5</translation>
    </message>
    <message>
      <source>Comma: 1.000,5</source>
      <extracomment>exchange/reading/values.py</extracomment>
      <translation>Кома: 1.000,5</translation>
    </message>
    <message>
      <source>Yes</source>
      <extracomment>exchange/reading/values.py, summary/optimisers/design.py</extracomment>
      <translation>Так</translation>
    </message>
    <message>
      <source>No</source>
      <extracomment>exchange/reading/values.py, summary/optimisers/design.py, ui/editor/repair_question.py</extracomment>
      <translation>Ні</translation>
    </message>
    <message>
      <source>Weakest spots of “{name}”, by the stops that they cause</source>
      <extracomment>exchange/report/advice.py</extracomment>
      <translation>Найслабші місця варіанта «{name}» за спричиненими зупинками</translation>
    </message>
    <message>
      <source>Weakest spots of “{name}”, by downtime</source>
      <extracomment>exchange/report/advice.py</extracomment>
      <translation>Найслабші місця варіанта «{name}» за простоєм</translation>
    </message>
    <message>
      <source>Weakest spots of “{name}”, by cost</source>
      <extracomment>exchange/report/advice.py</extracomment>
      <translation>Найслабші місця варіанта «{name}» за витратами</translation>
    </message>
    <message>
      <source>Start with {element}, which causes {share}% of the stops. A longer life or a reserve would cut them; a quicker replacement would not.</source>
      <extracomment>exchange/report/advice.py</extracomment>
      <translation>Почніть з елемента {element}: він спричиняє {share}% зупинок. Їх скоротить довший ресурс або резерв, але не швидша заміна.</translation>
    </message>
    <message>
      <source>Start with {element}, which brings {share}% of the downtime. Try a longer life, a quicker replacement or a reserve.</source>
      <extracomment>exchange/report/advice.py</extracomment>
      <translation>Почніть з елемента {element}: на нього припадає {share}% простою. Спробуйте довший ресурс, швидшу заміну або резерв.</translation>
    </message>
    <message>
      <source>Start with {element}, which brings {share}% of the cost. Try a longer life or a cheaper replacement.</source>
      <extracomment>exchange/report/advice.py</extracomment>
      <translation>Почніть з елемента {element}: на нього припадає {share}% витрат. Спробуйте довший ресурс або дешевшу заміну.</translation>
    </message>
    <message>
      <source>Start with {element}, which brings {share}% of the downtime. It fails unseen, so try testing it more often.</source>
      <extracomment>exchange/report/advice.py</extracomment>
      <translation>Почніть з елемента {element}: на нього припадає {share}% простою. Його відмови приховані, тож спробуйте перевіряти його частіше.</translation>
    </message>
    <message>
      <source>Weakest spots of “{name}”, by criticality</source>
      <extracomment>exchange/report/advice.py</extracomment>
      <translation>Найслабші місця варіанта «{name}» за критичністю</translation>
    </message>
    <message>
      <source>What to do</source>
      <extracomment>exchange/report/advice.py</extracomment>
      <translation>Що робити</translation>
    </message>
    <message>
      <source>Saved advice that no longer holds is left out: {names}.</source>
      <extracomment>exchange/report/advice.py</extracomment>
      <translation>Збережені поради, що вже не чинні, пропущено: {names}.</translation>
    </message>
    <message>
      <source>There is no up-to-date plan for the whole object. For one with costs and gains, press Improve (F6), or run “ismpn optimise FILE plan -o FILE”, and make the report again.</source>
      <extracomment>exchange/report/advice.py</extracomment>
      <translation>Актуального плану для всього об’єкта немає. Щоб отримати план із витратами й вигодами, натисніть «Поліпшити» (F6) і створіть звіт знову.</translation>
    </message>
    <message>
      <source>Run “{name}”, and make the report again.</source>
      <extracomment>exchange/report/advice.py</extracomment>
      <translation>Розрахуйте варіант «{name}» і створіть звіт знову.</translation>
    </message>
    <message>
      <source>{title}, for “{name}”. {text}</source>
      <extracomment>exchange/report/advice.py</extracomment>
      <translation>{title}, для варіанта «{name}». {text}</translation>
    </message>
    <message>
      <source>“{name}” saves about {money} over the life cycle against “{other}”. That counts everything with a price, so it pays if any changes without one cost less.</source>
      <extracomment>exchange/report/advice.py</extracomment>
      <translation>Варіант «{name}» заощаджує за життєвий цикл близько {money} проти варіанта «{other}». Тут враховано все, що має ціну, тож він окупиться, якщо зміни без ціни коштують менше.</translation>
    </message>
    <message>
      <source>Run “{name}” by the exact method to find what to improve.</source>
      <extracomment>exchange/report/advice.py</extracomment>
      <translation>Розрахуйте варіант «{name}» точним методом, щоб з’ясувати, що поліпшувати.</translation>
    </message>
    <message>
      <source>Waiting for spares is {share}% of the downtime. The stock that is most often found empty is “{name}”.</source>
      <extracomment>exchange/report/advice.py</extracomment>
      <translation>Очікування запчастин становить {share}% простою. Найчастіше порожнім виявляється запас «{name}».</translation>
    </message>
    <message>
      <source>Start with {element}: if it never failed, the chance would fall by {share}%.</source>
      <extracomment>exchange/report/advice.py</extracomment>
      <translation>Почніть з елемента {element}: якби він не відмовляв, імовірність зменшилася б на {share}%.</translation>
    </message>
    <message>
      <source>Each of these stops the object alone, so consider a reserve: {names}.</source>
      <extracomment>exchange/report/advice.py</extracomment>
      <translation>Кожен із цих елементів сам зупиняє об’єкт, тож подумайте про резерв: {names}.</translation>
    </message>
    <message>
      <source>The elements of an assembly are in series: it fails when any of them fails. Parts fail independently of one another.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Елементи вузла з’єднано послідовно: він відмовляє, коли відмовляє будь-який із них. Деталі відмовляють незалежно одна від одної.</translation>
    </message>
    <message>
      <source>An assembly is in series, and fails with any of its elements, unless stated otherwise.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Якщо не вказано інше, вузол з’єднано послідовно, і він відмовляє з будь-яким своїм елементом.</translation>
    </message>
    <message>
      <source>A parallel assembly works while the needed number of its branches do.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Паралельний вузол працює, доки працює потрібна кількість його гілок.</translation>
    </message>
    <message>
      <source>In a standby assembly the first branches run, and the next sound one takes over at once from one that is known to be down. A waiting branch ages only by its dormancy, and a start fails only with the stated chance.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>У вузлі з резервом заміщенням працюють перші гілки, а ту, про відмову якої відомо, одразу заміщує наступна справна. Гілка в очікуванні старіє лише зі вказаною швидкістю, а пуск не вдається лише зі вказаною ймовірністю.</translation>
    </message>
    <message>
      <source>A network works while a path of working blocks leads through it.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Мережа працює, доки крізь неї веде шлях зі справних блоків.</translation>
    </message>
    <message>
      <source>A reference works exactly when the element that it stands for does.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Посилання працює саме тоді, коли працює елемент, який воно заступає.</translation>
    </message>
    <message>
      <source>An assembly works without its noncritical elements, which still fail and cost.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Вузол працює без своїх некритичних елементів, хоча вони теж відмовляють і потребують витрат.</translation>
    </message>
    <message>
      <source>A common cause sends shocks at a constant rate, and each fails all its parts that are ageing. Their own lives are lengthened so that the total rate stays as typed.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Спільна причина діє зі сталою інтенсивністю й щоразу спричиняє відмову всіх своїх деталей, що старіють. Їхні власні ресурси подовжено так, щоб загальна інтенсивність лишилася введеною.</translation>
    </message>
    <message>
      <source>A run starts with everything new and lasts for the horizon, in operating hours.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Прогін починається, коли все нове, і триває впродовж горизонту в годинах напрацювання.</translation>
    </message>
    <message>
      <source>A run starts with everything new. A calendar horizon counts the downtime too.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Прогін починається, коли все нове. Календарний горизонт охоплює і простій.</translation>
    </message>
    <message>
      <source>Nothing ages while the object is down.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Поки об’єкт стоїть, ніщо не старіє.</translation>
    </message>
    <message>
      <source>A part ages while every assembly above it is thought to work, and during stops too if it is set to age always.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Деталь старіє, доки всі вузли над нею вважають справними, а якщо вказано старіти завжди, то й під час зупинок.</translation>
    </message>
    <message>
      <source>After a failure, the element with the least replacement time on the path from the failing one to the top is replaced. Everything inside it becomes new.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Після відмови замінюють елемент із найменшим часом заміни на шляху від відмовляючого елемента до вершини. Усе в ньому стає новим.</translation>
    </message>
    <message>
      <source>That path ends at the top of a branch, which is repaired while the rest runs on. An assembly whose branches have no replacement times runs until it fails, and is replaced whole. Planned work waits while it would stop an object that a repair has left without its reserve.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Цей шлях закінчується на вершині гілки, яку ремонтують, поки решта працює. Вузол, гілки якого не мають часу заміни, працює до відмови, і його замінюють цілком. Планові роботи чекають, якщо зупинили б об’єкт, який через ремонт лишився без резерву.</translation>
    </message>
    <message>
      <source>A failure costs the price of the new element, the work of replacing it, and the downtime.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Вартість відмови складається з ціни нового елемента, роботи із заміни та простою.</translation>
    </message>
    <message>
      <source>Replacement times and costs are fixed, not random.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Час і вартість заміни сталі, а не випадкові.</translation>
    </message>
    <message>
      <source>Repair times follow their stated laws. Costs and the times of planned work are fixed.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Час ремонту підлягає вказаним законам. Вартість і час планових робіт сталі.</translation>
    </message>
    <message>
      <source>An imperfect repair removes the stated share of the age, and uses no spare.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Неповний ремонт усуває вказану частку віку й не потребує запчастини.</translation>
    </message>
    <message>
      <source>The delay before a repair runs beside any wait for a spare.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Затримка перед ремонтом спливає одночасно з очікуванням запчастини.</translation>
    </message>
    <message>
      <source>Jobs take their crew in the order in which they are ready, and are not interrupted.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Бригада бере роботи в порядку їх готовності й не перериває їх.</translation>
    </message>
    <message>
      <source>A hidden failure counts as downtime at once, but nothing is switched or repaired until a proof test or a start reveals it. A test finds only the share of failures that it covers.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Прихована відмова одразу рахується як простій, але нічого не перемикають і не ремонтують, доки її не виявить перевірка або пуск. Перевірка знаходить лише ту частку відмов, яку охоплює.</translation>
    </message>
    <message>
      <source>Output is the least of the capacities in series, their sum in parallel, and the greatest flow through a network. Downtime cost is charged on the demand not met.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Випуск дорівнює найменшій продуктивності за послідовного з’єднання, сумі за паралельного та найбільшому потоку крізь мережу. Вартість простою нараховують на незадоволений попит.</translation>
    </message>
    <message>
      <source>A redundant group runs until too few of its units work and is then replaced whole, unless it is repaired on line. Cold units do not age while they wait, and switching to a reserve never fails.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Резервована група працює, доки в ній досить працездатних блоків, а тоді її замінюють цілком, якщо не передбачено ремонту без зупинки. Блоки ненавантаженого резерву не старіють, а перемикання на резерв безвідмовне.</translation>
    </message>
    <message>
      <source>In a group repaired on line, one repairer replaces failed units while the object runs.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>У групі з ремонтом без зупинки один ремонтник замінює блоки, що відмовили, поки об’єкт працює.</translation>
    </message>
    <message>
      <source>Factors of operating conditions multiply down the tree and divide mean lives.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Коефіцієнти умов експлуатації перемножуються вниз по дереву, і на них ділиться середній ресурс.</translation>
    </message>
    <message>
      <source>Replacement by age renews the element and takes it down, but is not a failure.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Заміна за ресурсом оновлює елемент і виводить його з роботи, але не є відмовою.</translation>
    </message>
    <message>
      <source>A scheduled service replaces its elements in one stop, whatever their age.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Під час планового ТО його елементи замінюють за одну зупинку незалежно від їхнього віку.</translation>
    </message>
    <message>
      <source>An inspection sees the wear of DN parts without error, and replaces the element if the wear has reached the threshold.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Огляд безпомилково визначає знос деталей із DN-розподілом; елемент замінюють, якщо знос досяг порога.</translation>
    </message>
    <message>
      <source>A sound element keeps running while its planned replacement waits for a spare or a crew, and is taken down when the work begins.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Справний елемент працює далі, поки його планова заміна чекає на запчастину або бригаду, і зупиняється, коли починається робота.</translation>
    </message>
    <message>
      <source>Each spare taken from a stock is reordered at once. With none on hand the job waits for one. Elements without a stock have unlimited spares.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Кожну взяту із запасу запчастину одразу замовляють знову. Якщо запчастини немає, робота чекає на неї. Елементи без запасу мають необмежено запчастин.</translation>
    </message>
    <message>
      <source>A spare is always at hand.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Запчастина завжди є в наявності.</translation>
    </message>
    <message>
      <source>Each site has its own stocks and crews.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Кожен майданчик має власні запаси та бригади.</translation>
    </message>
    <message>
      <source>A used spare is mended at its site with the stated chance, and otherwise ordered from the depot, which serves all sites in turn.</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Зняту запчастину зі вказаною ймовірністю ремонтують на майданчику, а інакше замовляють на складі, який обслуговує всі майданчики по черзі.</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <extracomment>exchange/report/assumptions.py</extracomment>
      <translation>Припущення</translation>
    </message>
    <message>
      <source>From reading the table: {notice}</source>
      <extracomment>exchange/report/cautions.py</extracomment>
      <translation>З читання таблиці: {notice}</translation>
    </message>
    <message>
      <source>Cautions</source>
      <extracomment>exchange/report/cautions.py</extracomment>
      <translation>Застереження</translation>
    </message>
    <message>
      <source>± gives the 95% interval. Changes are from “{name}”, and ≈ 0 is one within the intervals.</source>
      <extracomment>exchange/report/comparison.py</extracomment>
      <translation>± позначає 95% інтервал. Зміни пораховано від варіанта «{name}»; ≈ 0 — зміна в межах інтервалів.</translation>
    </message>
    <message>
      <source>± gives the 95% interval.</source>
      <extracomment>exchange/report/comparison.py</extracomment>
      <translation>± подає 95% інтервал.</translation>
    </message>
    <message>
      <source>Indicators</source>
      <extracomment>exchange/report/comparison.py</extracomment>
      <translation>Показники</translation>
    </message>
    <message>
      <source>What was run</source>
      <extracomment>exchange/report/comparison.py</extracomment>
      <translation>Що розраховано</translation>
    </message>
    <message>
      <source>Description</source>
      <extracomment>exchange/report/content.py, storage/sharing/table_output.py, ui/editor/description_page.py, ui/workbench.py</extracomment>
      <translation>Опис</translation>
    </message>
    <message>
      <source>Comparison as numbers</source>
      <extracomment>exchange/report/content.py</extracomment>
      <translation>Порівняння в числах</translation>
    </message>
    <message>
      <source>Fault tree</source>
      <extracomment>exchange/report/content.py, ui/diagram/rendering.py, ui/diagram/structure_views.py</extracomment>
      <translation>Дерево відмов</translation>
    </message>
    <message>
      <source>Block diagram</source>
      <extracomment>exchange/report/content.py, ui/diagram/rendering.py, ui/diagram/structure_views.py</extracomment>
      <translation>Структурна схема</translation>
    </message>
    <message>
      <source>Cut sets and importance</source>
      <extracomment>exchange/report/content.py, summary/cut_sets.py</extracomment>
      <translation>Перерізи й значущість</translation>
    </message>
    <message>
      <source>Further plots</source>
      <extracomment>exchange/report/content.py</extracomment>
      <translation>Додаткові графіки</translation>
    </message>
    <message>
      <source>{title} (rows 1 to {shown} of {count})</source>
      <extracomment>exchange/report/content.py</extracomment>
      <translation>{title} (рядки 1–{shown} із {count})</translation>
    </message>
    <message>
      <source>A{number}. {title}</source>
      <extracomment>exchange/report/document.py</extracomment>
      <translation>Д{number}. {title}</translation>
    </message>
    <message>
      <source>There is no answer yet: no variant has an up-to-date result.</source>
      <extracomment>exchange/report/first_page.py</extracomment>
      <translation>Відповіді ще немає: жоден варіант не має актуального результату.</translation>
    </message>
    <message>
      <source>Answer</source>
      <extracomment>exchange/report/first_page.py, summary/studies/design_requirement.py</extracomment>
      <translation>Відповідь</translation>
    </message>
    <message>
      <source>The object is {element}. Elements: {count}.</source>
      <extracomment>exchange/report/first_page.py</extracomment>
      <translation>Об’єкт: {element}. Елементів: {count}.</translation>
    </message>
    <message>
      <source>“{name}”</source>
      <extracomment>exchange/report/first_page.py, summary/basis.py, summary/conclusion.py</extracomment>
      <translation>«{name}»</translation>
    </message>
    <message>
      <source>Variants: {names}.</source>
      <extracomment>exchange/report/first_page.py</extracomment>
      <translation>Варіанти: {names}.</translation>
    </message>
    <message>
      <source>“{name}” is shown in detail.</source>
      <extracomment>exchange/report/first_page.py, summary/conclusion.py</extracomment>
      <translation>Докладно показано варіант «{name}».</translation>
    </message>
    <message>
      <source>No requirement is stated.</source>
      <extracomment>exchange/report/first_page.py</extracomment>
      <translation>Вимог не задано.</translation>
    </message>
    <message>
      <source>Requirements that could not be judged: {count}.</source>
      <extracomment>exchange/report/first_page.py</extracomment>
      <translation>Вимог, які не вдалося оцінити: {count}.</translation>
    </message>
    <message>
      <source>With 95% intervals</source>
      <extracomment>exchange/report/first_page.py</extracomment>
      <translation>З 95% інтервалами</translation>
    </message>
    <message>
      <source>Change</source>
      <extracomment>exchange/report/first_page.py</extracomment>
      <translation>Зміна</translation>
    </message>
    <message>
      <source>Beyond the noise?</source>
      <extracomment>exchange/report/first_page.py</extracomment>
      <translation>Понад шум?</translation>
    </message>
    <message>
      <source>unknown</source>
      <extracomment>exchange/report/first_page.py, ui/files/locks.py</extracomment>
      <translation>невідомо</translation>
    </message>
    <message>
      <source>no</source>
      <extracomment>exchange/report/first_page.py, model/fields.py, summary/studies/life_data.py</extracomment>
      <translation>ні</translation>
    </message>
    <message>
      <source>yes, but within the roll-up's error</source>
      <extracomment>exchange/report/first_page.py</extracomment>
      <translation>так, але в межах похибки зведення</translation>
    </message>
    <message>
      <source>yes, better</source>
      <extracomment>exchange/report/first_page.py</extracomment>
      <translation>так, краще</translation>
    </message>
    <message>
      <source>yes, worse</source>
      <extracomment>exchange/report/first_page.py</extracomment>
      <translation>так, гірше</translation>
    </message>
    <message>
      <source>There is no answer yet. {reason}</source>
      <extracomment>exchange/report/first_page.py</extracomment>
      <translation>Відповіді ще немає. {reason}</translation>
    </message>
    <message>
      <source>Chance of failing within {time}: {chance}.</source>
      <extracomment>exchange/report/first_page.py</extracomment>
      <translation>Імовірність відмови за {time}: {chance}.</translation>
    </message>
    <message>
      <source>Chance of being down: {chance}.</source>
      <extracomment>exchange/report/first_page.py, exchange/report/subject.py</extracomment>
      <translation>Імовірність непрацездатності: {chance}.</translation>
    </message>
    <message>
      <source>Variants compared: {count}. They are level.</source>
      <extracomment>exchange/report/first_page.py</extracomment>
      <translation>Порівняно варіантів: {count}. Вони рівноцінні.</translation>
    </message>
    <message>
      <source>Variants compared: {count}. Best: {names}.</source>
      <extracomment>exchange/report/first_page.py</extracomment>
      <translation>Порівняно варіантів: {count}. Найкраще: {names}.</translation>
    </message>
    <message>
      <source>In “{name}” it is {chance}.</source>
      <extracomment>exchange/report/first_page.py</extracomment>
      <translation>У варіанті «{name}» вона становить {chance}.</translation>
    </message>
    <message>
      <source>Against “{name}”</source>
      <extracomment>exchange/report/first_page.py</extracomment>
      <translation>Проти варіанта «{name}»</translation>
    </message>
    <message>
      <source>Variant</source>
      <extracomment>exchange/report/first_page.py, exchange/report/inputs.py, exchange/report/method.py, summary/comparison.py, summary/costs.py, summary/plots.py, summary/studies/compliance.py, summary/studies/conditions.py, summary/studies/uncertainty.py, ui/window_toolbar.py</extracomment>
      <translation>Варіант</translation>
    </message>
    <message>
      <source>Probability</source>
      <extracomment>exchange/report/first_page.py, studies/design_requirement.py, summary/cut_sets.py, summary/input_previews.py, summary/studies/conditions.py, summary/studies/design_requirement.py, summary/studies/duplication.py, summary/studies/fit_charts.py, summary/studies/selective_assembly.py</extracomment>
      <translation>Імовірність</translation>
    </message>
    <message>
      <source>Changes</source>
      <extracomment>exchange/report/first_page.py, exchange/report/inputs.py, summary/comparison.py</extracomment>
      <translation>Зміни</translation>
    </message>
    <message>
      <source>Group</source>
      <extracomment>exchange/report/inputs.py, summary/studies/selective_assembly.py</extracomment>
      <translation>Група</translation>
    </message>
    <message>
      <source>Setting</source>
      <extracomment>exchange/report/inputs.py</extracomment>
      <translation>Параметр</translation>
    </message>
    <message>
      <source>Value</source>
      <extracomment>exchange/report/inputs.py, summary/studies/duplication.py, ui/tables/value_dialog.py</extracomment>
      <translation>Значення</translation>
    </message>
    <message>
      <source>Settings of “{name}”</source>
      <extracomment>exchange/report/inputs.py</extracomment>
      <translation>Параметри варіанта «{name}»</translation>
    </message>
    <message>
      <source>Settings</source>
      <extracomment>exchange/report/inputs.py, storage/sharing/table_output.py, ui/workbench.py</extracomment>
      <translation>Параметри</translation>
    </message>
    <message>
      <source>Elements: {count}. Assemblies among them: {assemblies}. Levels: {levels}.</source>
      <extracomment>exchange/report/inputs.py</extracomment>
      <translation>Елементів: {count}. Із них вузлів: {assemblies}. Рівнів: {levels}.</translation>
    </message>
    <message>
      <source>Only the upper levels are listed here. Elements listed: {listed}. Export the structure to see them all.</source>
      <extracomment>exchange/report/inputs.py</extracomment>
      <translation>Тут наведено лише верхні рівні. Наведено елементів: {listed}. Щоб побачити всі, експортуйте структуру.</translation>
    </message>
    <message>
      <source>Elements</source>
      <extracomment>exchange/report/inputs.py, studies/optimisers/fields.py, summary/resources.py, ui/results/weak_spots_page.py, ui/widgets/element_chooser.py</extracomment>
      <translation>Елементи</translation>
    </message>
    <message>
      <source>Structure</source>
      <extracomment>exchange/report/inputs.py, exchange/structures/table_export.py, ui/editor/tree_view.py, ui/window_body.py</extracomment>
      <translation>Структура</translation>
    </message>
    <message>
      <source>Name</source>
      <extracomment>exchange/report/inputs.py, model/element.py, storage/sharing/table_output.py, ui/editor/variant_actions.py, ui/resources/form.py, ui/resources/page.py</extracomment>
      <translation>Назва</translation>
    </message>
    <message>
      <source>Used by</source>
      <extracomment>exchange/report/inputs.py, ui/resources/page.py</extracomment>
      <translation>Використовують</translation>
    </message>
    <message>
      <source>Resources</source>
      <extracomment>exchange/report/inputs.py, ui/resources/page.py, ui/resources/tab.py</extracomment>
      <translation>Ресурси</translation>
    </message>
    <message>
      <source>No changes</source>
      <extracomment>exchange/report/inputs.py</extracomment>
      <translation>Без змін</translation>
    </message>
    <message>
      <source>Built on</source>
      <extracomment>exchange/report/inputs.py, storage/sharing/table_output.py, ui/editor/variant_actions.py</extracomment>
      <translation>На основі</translation>
    </message>
    <message>
      <source>Input</source>
      <extracomment>exchange/report/inputs.py, studies/optimisers/sweep.py, summary/optimisers/sweep.py, summary/studies/uncertainty.py</extracomment>
      <translation>Величина</translation>
    </message>
    <message>
      <source>Was</source>
      <extracomment>exchange/report/inputs.py</extracomment>
      <translation>Було</translation>
    </message>
    <message>
      <source>Becomes</source>
      <extracomment>exchange/report/inputs.py</extracomment>
      <translation>Стало</translation>
    </message>
    <message>
      <source>A variant has the inputs of the one that it is built on, with these changes.</source>
      <extracomment>exchange/report/inputs.py</extracomment>
      <translation>Варіант має вхідні дані того, на якому він ґрунтується, з такими змінами.</translation>
    </message>
    <message>
      <source>Variants</source>
      <extracomment>exchange/report/inputs.py, studies/uncertainty/inputs.py, summary/optimisers/plan.py, ui/results/pages.py</extracomment>
      <translation>Варіанти</translation>
    </message>
    <message>
      <source>The method “Article” rolls the laws of an assembly's parts up into one law. That is an approximation, which can be far from the exact life.</source>
      <extracomment>exchange/report/method.py</extracomment>
      <translation>Метод «За статтею» зводить закони деталей вузла до одного закону. Це наближення, яке може суттєво відрізнятися від точного ресурсу.</translation>
    </message>
    <message>
      <source>The method “Exact” draws an assembly's life from its exact law, which is the same as simulating every part.</source>
      <extracomment>exchange/report/method.py</extracomment>
      <translation>Метод «Точний» розігрує ресурс вузла за його точним законом, що рівнозначно моделюванню кожної деталі.</translation>
    </message>
    <message>
      <source>stale: run it again</source>
      <extracomment>exchange/report/method.py</extracomment>
      <translation>застаріло: розрахуйте знову</translation>
    </message>
    <message>
      <source>not run</source>
      <extracomment>exchange/report/method.py, summary/comparison.py</extracomment>
      <translation>не розраховано</translation>
    </message>
    <message>
      <source>The figures come from Monte Carlo simulation. MTBF T₀ is operating hours per failure, MTTR Tᵣ is downtime per failure, cₑ is all costs per operating hour, and availability is the share of time in operation. |E₀| counts the elements whose failures are drawn.</source>
      <extracomment>exchange/report/method.py</extracomment>
      <translation>Показники отримано моделюванням за методом Монте-Карло. T₀ — напрацювання на одну відмову, Тв — простій на одну відмову, cₑ — усі витрати на годину напрацювання, готовність — частка часу в роботі. |E₀| — кількість елементів, відмови яких розігрують.</translation>
    </message>
    <message>
      <source>Intervals are 95% confidence intervals. They show the noise of the simulation, not the uncertainty of the inputs. One seed and version give the same figures again.</source>
      <extracomment>exchange/report/method.py</extracomment>
      <translation>Наведено довірчі інтервали з рівнем 95%. Вони показують похибку моделювання, а не невизначеність вхідних даних. Те саме зерно й та сама версія дають ті самі числа.</translation>
    </message>
    <message>
      <source>Version</source>
      <extracomment>exchange/report/method.py</extracomment>
      <translation>Версія</translation>
    </message>
    <message>
      <source>Result</source>
      <extracomment>exchange/report/method.py</extracomment>
      <translation>Результат</translation>
    </message>
    <message>
      <source>Method</source>
      <extracomment>exchange/report/method.py, model/settings.py, summary/comparison.py, ui/window_toolbar.py</extracomment>
      <translation>Метод</translation>
    </message>
    <message>
      <source>Simulations</source>
      <extracomment>exchange/report/method.py</extracomment>
      <translation>Розрахунки</translation>
    </message>
    <message>
      <source>up to date</source>
      <extracomment>exchange/report/method.py, summary/comparison.py</extracomment>
      <translation>актуально</translation>
    </message>
    <message>
      <source>Each roll-up is checked by a run of the exact method. Where an indicator is over 5% off, the exact figures stand beside it, and the answer and the verdicts rest on them.</source>
      <extracomment>exchange/report/method.py</extracomment>
      <translation>Кожне зведення перевіряють розрахунком за точним методом. Якщо якийсь показник відхиляється понад 5%, поруч стоять точні значення, і відповідь та висновки спираються на них.</translation>
    </message>
    <message>
      <source>The object's failures are its stops that a failure begins, and an outage belongs whole to what began it. Unavailability is the share of time out of operation.</source>
      <extracomment>exchange/report/method.py</extracomment>
      <translation>Відмови об’єкта — це його зупинки, що почалися з відмови; увесь простій належить тому, з чого він почався. Неготовність — частка часу поза роботою.</translation>
    </message>
    <message>
      <source>Every failure that stops this object is hidden, so its unavailability is the mean probability of failure on demand, PFDavg. It includes the time of tests and repairs.</source>
      <extracomment>exchange/report/method.py</extracomment>
      <translation>Кожна відмова, що зупиняє цей об’єкт, прихована, тож його неготовність — це середня ймовірність відмови на запит, PFDavg. Вона враховує час перевірок і ремонтів.</translation>
    </message>
    <message>
      <source>Production availability is the mean output over the demand.</source>
      <extracomment>exchange/report/method.py</extracomment>
      <translation>Виробнича готовність — це відношення середнього випуску до попиту.</translation>
    </message>
    <message>
      <source>Rare stops were estimated by importance sampling: whenever a reserve is lost, side trips with raised hazards explore what could follow, each weighted by its likelihood ratio.</source>
      <extracomment>exchange/report/method.py</extracomment>
      <translation>Рідкісні зупинки оцінено вибіркою за значущістю: щоразу, коли втрачено резерв, додаткові траєкторії з підвищеними інтенсивностями досліджують можливе продовження, кожна з вагою свого відношення правдоподібності.</translation>
    </message>
    <message>
      <source>Page {number} of {count}</source>
      <extracomment>exchange/report/pdf.py</extracomment>
      <translation>Сторінка {number} із {count}</translation>
    </message>
    <message>
      <source>Appendices</source>
      <extracomment>exchange/report/pdf.py, exchange/report/pdf_first_page.py, exchange/report/web_page.py, ui/report_dialog.py</extracomment>
      <translation>Додатки</translation>
    </message>
    <message>
      <source>Contents</source>
      <extracomment>exchange/report/pdf_first_page.py, exchange/report/web_page.py, ui/manual.py</extracomment>
      <translation>Зміст</translation>
    </message>
    <message>
      <source>{title} (continued)</source>
      <extracomment>exchange/report/pdf_tables.py</extracomment>
      <translation>{title} (продовження)</translation>
    </message>
    <message>
      <source>Continued</source>
      <extracomment>exchange/report/pdf_tables.py</extracomment>
      <translation>Продовження</translation>
    </message>
    <message>
      <source>Inputs: settings, structure and variants</source>
      <extracomment>exchange/report/scope.py</extracomment>
      <translation>Вхідні дані: параметри, структура й варіанти</translation>
    </message>
    <message>
      <source>Assumptions and method</source>
      <extracomment>exchange/report/scope.py</extracomment>
      <translation>Припущення й метод</translation>
    </message>
    <message>
      <source>The other variants, and further plots</source>
      <extracomment>exchange/report/scope.py</extracomment>
      <translation>Інші варіанти й додаткові графіки</translation>
    </message>
    <message>
      <source>Saved studies and optimisers</source>
      <extracomment>exchange/report/scope.py</extracomment>
      <translation>Збережені дослідження й оптимізатори</translation>
    </message>
    <message>
      <source>These chances leave repair out, unlike the simulation's figures.</source>
      <extracomment>exchange/report/subject.py</extracomment>
      <translation>На відміну від результатів моделювання, ці ймовірності не враховують відновлення.</translation>
    </message>
    <message>
      <source>See the sheet “{name}”.</source>
      <extracomment>exchange/report/workbook.py</extracomment>
      <translation>Див. аркуш «{name}».</translation>
    </message>
    <message>
      <source>Reliability report: {name}</source>
      <extracomment>exchange/report/writing.py</extracomment>
      <translation>Звіт про надійність: {name}</translation>
    </message>
    <message>
      <source>A parts library can fill them in.</source>
      <extracomment>exchange/structures/assumptions.py</extracomment>
      <translation>Їх можна заповнити з бібліотеки деталей.</translation>
    </message>
    <message>
      <source>The whole part's</source>
      <extracomment>exchange/structures/failure_modes.py</extracomment>
      <translation>Усієї деталі</translation>
    </message>
    <message>
      <source>Each mode's own: add them</source>
      <extracomment>exchange/structures/failure_modes.py</extracomment>
      <translation>Кожного виду окремо: додати їх</translation>
    </message>
    <message>
      <source>Their failure rates are added.</source>
      <extracomment>exchange/structures/failure_modes.py</extracomment>
      <translation>Їхні інтенсивності відмов додано.</translation>
    </message>
    <message>
      <source>Fitted</source>
      <extracomment>exchange/structures/not_fitted.py, exchange/structures/vocabulary.py</extracomment>
      <translation>Встановлено</translation>
    </message>
    <message>
      <source>Not fitted</source>
      <extracomment>exchange/structures/not_fitted.py, exchange/structures/vocabulary.py</extracomment>
      <translation>Не встановлено</translation>
    </message>
    <message>
      <source>{hours} h</source>
      <extracomment>exchange/structures/open_psa/basic_events.py</extracomment>
      <translation>{hours} год</translation>
    </message>
    <message>
      <source>Common cause</source>
      <extracomment>exchange/structures/open_psa/basic_events.py, model/resources.py</extracomment>
      <translation>Спільна причина</translation>
    </message>
    <message>
      <source>Own failure</source>
      <extracomment>exchange/structures/open_psa/basic_events.py, exchange/structures/open_psa/from_structure.py</extracomment>
      <translation>Власна відмова</translation>
    </message>
    <message>
      <source>Convert them to hours</source>
      <extracomment>exchange/structures/open_psa/expressions.py</extracomment>
      <translation>Перевести в години</translation>
    </message>
    <message>
      <source>Take the numbers as they stand</source>
      <extracomment>exchange/structures/open_psa/expressions.py</extracomment>
      <translation>Узяти числа як є</translation>
    </message>
    <message>
      <source>Does another file hold their definitions?</source>
      <extracomment>exchange/structures/open_psa/message_log.py</extracomment>
      <translation>Чи є їхні визначення в іншому файлі?</translation>
    </message>
    <message>
      <source>Mission time</source>
      <extracomment>exchange/structures/open_psa/reader.py</extracomment>
      <translation>Час завдання</translation>
    </message>
    <message>
      <source>A law that cannot pass between a fault tree and a structure becomes its probability at this time.</source>
      <extracomment>exchange/structures/open_psa/reader.py</extracomment>
      <translation>Закон, який не можна перенести між деревом відмов і структурою, стає своєю імовірністю для цього часу.</translation>
    </message>
    <message>
      <source>Which is the top event: {gates}?</source>
      <extracomment>exchange/structures/open_psa/reader.py</extracomment>
      <translation>Котрий із них є вершинною подією: {gates}?</translation>
    </message>
    <message>
      <source>Here it has no effect.</source>
      <extracomment>exchange/structures/open_psa/reader.py</extracomment>
      <translation>Тут це ні на що не впливає.</translation>
    </message>
    <message>
      <source>line {line}</source>
      <extracomment>exchange/structures/open_psa/tags.py</extracomment>
      <translation>рядок {line}</translation>
    </message>
    <message>
      <source>{notice} See: {places}.</source>
      <extracomment>exchange/structures/open_psa/tags.py</extracomment>
      <translation>{notice} Див.: {places}.</translation>
    </message>
    <message>
      <source>Solve the file at {hours} h only. It agrees with the Exact method.</source>
      <extracomment>exchange/structures/open_psa/writer.py</extracomment>
      <translation>Розраховуйте файл лише для {hours} год. Він узгоджується з методом «Точний».</translation>
    </message>
    <message>
      <source>The whole row's</source>
      <extracomment>exchange/structures/quantities.py</extracomment>
      <translation>Усього рядка</translation>
    </message>
    <message>
      <source>One part's</source>
      <extracomment>exchange/structures/quantities.py</extracomment>
      <translation>Однієї деталі</translation>
    </message>
    <message>
      <source>Take the prices as they stand</source>
      <extracomment>exchange/structures/quantities.py</extracomment>
      <translation>Узяти ціни, як вони є</translation>
    </message>
    <message>
      <source>Whole object</source>
      <extracomment>exchange/structures/table_import.py, summary/timeline.py</extracomment>
      <translation>Об’єкт у цілому</translation>
    </message>
    <message>
      <source>For added elements: {notice}</source>
      <extracomment>exchange/structures/update.py</extracomment>
      <translation>Для доданих елементів: {notice}</translation>
    </message>
    <message>
      <source>Failure rate λ</source>
      <extracomment>exchange/structures/vocabulary.py, ui/editor/element_fields.py</extracomment>
      <translation>Інтенсивність відмов λ</translation>
    </message>
    <message>
      <source>Type of part</source>
      <extracomment>exchange/structures/vocabulary.py</extracomment>
      <translation>Тип деталі</translation>
    </message>
    <message>
      <source>Level</source>
      <extracomment>exchange/structures/vocabulary.py</extracomment>
      <translation>Рівень</translation>
    </message>
    <message>
      <source>Outline number</source>
      <extracomment>exchange/structures/vocabulary.py</extracomment>
      <translation>Ієрархічний номер</translation>
    </message>
    <message>
      <source>Failure rate of all copies</source>
      <extracomment>exchange/structures/vocabulary.py</extracomment>
      <translation>Інтенсивність відмов усіх примірників</translation>
    </message>
    <message>
      <source>Price of all copies</source>
      <extracomment>exchange/structures/vocabulary.py</extracomment>
      <translation>Ціна всіх примірників</translation>
    </message>
    <message>
      <source>System</source>
      <extracomment>exchange/structures/vocabulary.py</extracomment>
      <translation>Система</translation>
    </message>
    <message>
      <source>Assembly</source>
      <extracomment>exchange/structures/vocabulary.py</extracomment>
      <translation>Вузол</translation>
    </message>
    <message>
      <source>Sub-assembly</source>
      <extracomment>exchange/structures/vocabulary.py</extracomment>
      <translation>Підвузол</translation>
    </message>
    <message>
      <source>List of designators</source>
      <extracomment>exchange/structures/vocabulary.py</extracomment>
      <translation>Перелік позиційних позначень</translation>
    </message>
    <message>
      <source>Share of the mode</source>
      <extracomment>exchange/structures/vocabulary.py</extracomment>
      <translation>Частка виду відмови</translation>
    </message>
    <message>
      <source>Working</source>
      <extracomment>formatting/charts_and_tables.py</extracomment>
      <translation>Працює</translation>
    </message>
    <message>
      <source>On standby</source>
      <extracomment>formatting/charts_and_tables.py</extracomment>
      <translation>У резерві</translation>
    </message>
    <message>
      <source>Failed unseen</source>
      <extracomment>formatting/charts_and_tables.py</extracomment>
      <translation>Прихована відмова</translation>
    </message>
    <message>
      <source>Down</source>
      <extracomment>formatting/charts_and_tables.py</extracomment>
      <translation>Не працює</translation>
    </message>
    <message>
      <source>Awaiting a spare</source>
      <extracomment>formatting/charts_and_tables.py</extracomment>
      <translation>Чекає на запчастину</translation>
    </message>
    <message>
      <source>Awaiting the crew</source>
      <extracomment>formatting/charts_and_tables.py</extracomment>
      <translation>Чекає на бригаду</translation>
    </message>
    <message>
      <source>Under repair</source>
      <extracomment>formatting/charts_and_tables.py</extracomment>
      <translation>У ремонті</translation>
    </message>
    <message>
      <source>Planned work</source>
      <extracomment>formatting/charts_and_tables.py</extracomment>
      <translation>Планові роботи</translation>
    </message>
    <message>
      <source>Hours</source>
      <extracomment>formatting/display.py</extracomment>
      <translation>Години</translation>
    </message>
    <message>
      <source>Minutes</source>
      <extracomment>formatting/display.py</extracomment>
      <translation>Хвилини</translation>
    </message>
    <message>
      <source>Days</source>
      <extracomment>formatting/display.py</extracomment>
      <translation>Дні</translation>
    </message>
    <message>
      <source>Years of 8760 hours</source>
      <extracomment>formatting/display.py</extracomment>
      <translation>Роки по 8760 годин</translation>
    </message>
    <message>
      <source>Whatever suits each value</source>
      <extracomment>formatting/display.py</extracomment>
      <translation>Як зручніше для значення</translation>
    </message>
    <message>
      <source>min</source>
      <extracomment>formatting/display.py</extracomment>
      <translation>хв</translation>
    </message>
    <message>
      <source>d</source>
      <extracomment>formatting/display.py</extracomment>
      <translation>дн</translation>
    </message>
    <message>
      <source>yr</source>
      <extracomment>formatting/display.py</extracomment>
      <translation>р</translation>
    </message>
    <message>
      <source>per hour</source>
      <extracomment>formatting/notation.py, formatting/units.py</extracomment>
      <translation>на годину</translation>
    </message>
    <message>
      <source>{count} s</source>
      <extracomment>formatting/numbers.py</extracomment>
      <translation>{count} с</translation>
    </message>
    <message>
      <source>{count} min</source>
      <extracomment>formatting/numbers.py</extracomment>
      <translation>{count} хв</translation>
    </message>
    <message>
      <source>{count} h</source>
      <extracomment>formatting/numbers.py</extracomment>
      <translation>{count} год</translation>
    </message>
    <message>
      <source>{count} days</source>
      <extracomment>formatting/numbers.py</extracomment>
      <translation>{count} дн.</translation>
    </message>
    <message>
      <source>h</source>
      <extracomment>formatting/units.py</extracomment>
      <translation>год</translation>
    </message>
    <message>
      <source>1/h</source>
      <extracomment>formatting/units.py</extracomment>
      <translation>1/год</translation>
    </message>
    <message>
      <source>pcs</source>
      <extracomment>formatting/units.py</extracomment>
      <translation>шт.</translation>
    </message>
    <message>
      <source>hours</source>
      <extracomment>formatting/units.py, studies/life_data_inputs.py</extracomment>
      <translation>години</translation>
    </message>
    <message>
      <source>minutes</source>
      <extracomment>formatting/units.py</extracomment>
      <translation>хвилини</translation>
    </message>
    <message>
      <source>seconds</source>
      <extracomment>formatting/units.py</extracomment>
      <translation>секунди</translation>
    </message>
    <message>
      <source>days</source>
      <extracomment>formatting/units.py, studies/life_data_inputs.py</extracomment>
      <translation>доби</translation>
    </message>
    <message>
      <source>weeks</source>
      <extracomment>formatting/units.py</extracomment>
      <translation>тижні</translation>
    </message>
    <message>
      <source>months</source>
      <extracomment>formatting/units.py, studies/life_data_inputs.py</extracomment>
      <translation>місяці</translation>
    </message>
    <message>
      <source>years</source>
      <extracomment>formatting/units.py, studies/life_data_inputs.py</extracomment>
      <translation>роки</translation>
    </message>
    <message>
      <source>thousands of hours</source>
      <extracomment>formatting/units.py</extracomment>
      <translation>тисячі годин</translation>
    </message>
    <message>
      <source>millions of hours</source>
      <extracomment>formatting/units.py</extracomment>
      <translation>мільйони годин</translation>
    </message>
    <message>
      <source>per thousand hours</source>
      <extracomment>formatting/units.py</extracomment>
      <translation>на тисячу годин</translation>
    </message>
    <message>
      <source>per million hours</source>
      <extracomment>formatting/units.py</extracomment>
      <translation>на мільйон годин</translation>
    </message>
    <message>
      <source>FIT (per billion hours)</source>
      <extracomment>formatting/units.py</extracomment>
      <translation>FIT (на мільярд годин)</translation>
    </message>
    <message>
      <source>per year</source>
      <extracomment>formatting/units.py</extracomment>
      <translation>на рік</translation>
    </message>
    <message>
      <source>per month</source>
      <extracomment>formatting/units.py</extracomment>
      <translation>за місяць</translation>
    </message>
    <message>
      <source>per week</source>
      <extracomment>formatting/units.py</extracomment>
      <translation>за тиждень</translation>
    </message>
    <message>
      <source>per day</source>
      <extracomment>formatting/units.py</extracomment>
      <translation>за добу</translation>
    </message>
    <message>
      <source>per minute</source>
      <extracomment>formatting/units.py</extracomment>
      <translation>за хвилину</translation>
    </message>
    <message>
      <source>as priced</source>
      <extracomment>formatting/units.py</extracomment>
      <translation>як записано</translation>
    </message>
    <message>
      <source>thousands</source>
      <extracomment>formatting/units.py</extracomment>
      <translation>тисячі</translation>
    </message>
    <message>
      <source>plain number</source>
      <extracomment>formatting/units.py</extracomment>
      <translation>без одиниці</translation>
    </message>
    <message>
      <source>per cent</source>
      <extracomment>formatting/units.py</extracomment>
      <translation>відсотки</translation>
    </message>
    <message>
      <source>Currency</source>
      <extracomment>model/currency.py</extracomment>
      <translation>Валюта</translation>
    </message>
    <message>
      <source>Shown beside every price and cost, in all variants. It is only a label: changing it converts nothing.</source>
      <extracomment>model/currency.py</extracomment>
      <translation>Стоїть біля кожної ціни й вартості в усіх варіантах. Це лише підпис: його зміна нічого не перераховує.</translation>
    </message>
    <message>
      <source>DN</source>
      <extracomment>model/element.py</extracomment>
      <translation>DN</translation>
    </message>
    <message>
      <source>Exponential</source>
      <extracomment>model/element.py</extracomment>
      <translation>Експоненційний</translation>
    </message>
    <message>
      <source>Weibull</source>
      <extracomment>model/element.py</extracomment>
      <translation>Вейбулла</translation>
    </message>
    <message>
      <source>Lognormal</source>
      <extracomment>model/element.py</extracomment>
      <translation>Логнормальний</translation>
    </message>
    <message>
      <source>Fatigue</source>
      <extracomment>model/element.py</extracomment>
      <translation>Втома</translation>
    </message>
    <message>
      <source>Mechanical and chemical wear</source>
      <extracomment>model/element.py</extracomment>
      <translation>Механічне й хімічне зношування</translation>
    </message>
    <message>
      <source>Ageing</source>
      <extracomment>model/element.py</extracomment>
      <translation>Старіння</translation>
    </message>
    <message>
      <source>Electrical processes</source>
      <extracomment>model/element.py</extracomment>
      <translation>Електричні процеси</translation>
    </message>
    <message>
      <source>Series</source>
      <extracomment>model/element.py, ui/diagram/logic_actions.py</extracomment>
      <translation>Послідовне</translation>
    </message>
    <message>
      <source>Parallel</source>
      <extracomment>model/element.py, ui/diagram/logic_actions.py</extracomment>
      <translation>Паралельне</translation>
    </message>
    <message>
      <source>Standby</source>
      <extracomment>model/element.py, ui/diagram/logic_actions.py</extracomment>
      <translation>Заміщенням</translation>
    </message>
    <message>
      <source>Network</source>
      <extracomment>model/element.py, ui/diagram/logic_actions.py</extracomment>
      <translation>Мережа</translation>
    </message>
    <message>
      <source>General</source>
      <extracomment>model/element.py</extracomment>
      <translation>Загальне</translation>
    </message>
    <message>
      <source>Failure law</source>
      <extracomment>model/element.py</extracomment>
      <translation>Закон розподілу відмов</translation>
    </message>
    <message>
      <source>Replacement</source>
      <extracomment>model/element.py</extracomment>
      <translation>Заміна</translation>
    </message>
    <message>
      <source>Connection and output</source>
      <extracomment>model/element.py</extracomment>
      <translation>З’єднання та продуктивність</translation>
    </message>
    <message>
      <source>Redundancy</source>
      <extracomment>model/element.py</extracomment>
      <translation>Резерв</translation>
    </message>
    <message>
      <source>Preventive replacement</source>
      <extracomment>model/element.py</extracomment>
      <translation>Профілактична заміна</translation>
    </message>
    <message>
      <source>Inspection</source>
      <extracomment>model/element.py, studies/optimisers/maintenance.py, summary/timeline.py</extracomment>
      <translation>Огляд</translation>
    </message>
    <message>
      <source>Hidden failures and tests</source>
      <extracomment>model/element.py</extracomment>
      <translation>Приховані відмови та перевірки</translation>
    </message>
    <message>
      <source>Possible redesign</source>
      <extracomment>model/element.py</extracomment>
      <translation>Можливе доопрацювання</translation>
    </message>
    <message>
      <source>Ranges of doubt</source>
      <extracomment>model/element.py</extracomment>
      <translation>Діапазони невизначеності</translation>
    </message>
    <message>
      <source>Other</source>
      <extracomment>model/element.py</extracomment>
      <translation>Інше</translation>
    </message>
    <message>
      <source>Where the true value lies, 9 times in 10: a factor such as x3, a share such as ±20%, or two ends such as 500..4000 or 1..5 years. Only the study of doubt reads it.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Де лежить справжнє значення в 9 випадках із 10: множник, як-от x3, частка, як-от ±20%, або дві межі, як-от 500..4000 чи 1..5 років. Його читає лише дослідження невизначеності.</translation>
    </message>
    <message>
      <source>Where the true value lies, 9 times in 10: a factor such as x3, a share such as ±20%, or two ends such as 0.8..2. Applying a fit sets it. Only the study of doubt reads it.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Де лежить справжнє значення в 9 випадках із 10: множник, як-от x3, частка, як-от ±20%, або дві межі, як-от 0,8..2. Задається під час застосування оціненого закону. Його враховує лише аналіз невизначеності.</translation>
    </message>
    <message>
      <source>Designation</source>
      <extracomment>model/element.py</extracomment>
      <translation>Позначення</translation>
    </message>
    <message>
      <source>The element's unique id, such as 1.2 or A7.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Унікальне позначення елемента, як-от 1.2 або A7.</translation>
    </message>
    <message>
      <source>Parent</source>
      <extracomment>model/element.py</extracomment>
      <translation>Входить до</translation>
    </message>
    <message>
      <source>The designation of the assembly that holds it. Empty for the whole object.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Позначення вузла, до якого він входить. Для об’єкта в цілому порожнє.</translation>
    </message>
    <message>
      <source>What the element is called.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Як називається елемент.</translation>
    </message>
    <message>
      <source>Identical copies, each replaced on its own: the same as that many rows.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Однакові примірники, кожен замінюється окремо: те саме, що стільки ж рядків.</translation>
    </message>
    <message>
      <source>Law</source>
      <extracomment>model/element.py, studies/life_data_inputs.py, summary/studies/design_requirement.py, summary/studies/life_data.py</extracomment>
      <translation>Закон</translation>
    </message>
    <message>
      <source>Fixed probability</source>
      <extracomment>model/element.py</extracomment>
      <translation>Стала ймовірність</translation>
    </message>
    <message>
      <source>The distribution of a part's life. An assembly's follows from its parts.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Розподіл напрацювання деталі до відмови. Для вузла його визначають деталі.</translation>
    </message>
    <message>
      <source>Mean life μ</source>
      <extracomment>model/element.py</extracomment>
      <translation>Середній ресурс μ</translation>
    </message>
    <message>
      <source>Mean operating time to failure of one part, or of one unit of a group.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Середнє напрацювання до відмови однієї деталі або одного блока групи.</translation>
    </message>
    <message>
      <source>Variation ν</source>
      <extracomment>model/element.py, summary/reliability.py, summary/studies/design_requirement.py, summary/studies/selective_assembly.py</extracomment>
      <translation>Коеф. варіації ν</translation>
    </message>
    <message>
      <source>Standard deviation of the life over its mean. The exponential law's is always 1.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Відношення стандартного відхилення ресурсу до його середнього. Для експоненційного закону завжди 1.</translation>
    </message>
    <message>
      <source>Weibull shape</source>
      <extracomment>model/element.py, summary/studies/selective_assembly.py</extracomment>
      <translation>Форма Вейбулла</translation>
    </message>
    <message>
      <source>For the Weibull law. When given, it is used instead of the variation.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Параметр форми закону Вейбулла. Якщо його задано, він діє замість коефіцієнта варіації.</translation>
    </message>
    <message>
      <source>Weibull scale η</source>
      <extracomment>model/element.py</extracomment>
      <translation>Масштаб Вейбулла η</translation>
    </message>
    <message>
      <source>The age by which 63.2% have failed. When given, it is used instead of the mean life.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Напрацювання, до якого відмовляє 63,2%. Якщо задано, використовується замість середнього ресурсу.</translation>
    </message>
    <message>
      <source>Probability of failure</source>
      <extracomment>model/element.py</extracomment>
      <translation>Імовірність відмови</translation>
    </message>
    <message>
      <source>For a fixed probability: the chance, from 0 to 1, that it has failed, whatever the time. Such an object has a reliability, but cannot be simulated.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Для сталої ймовірності: імовірність відмови від 0 до 1, незалежно від часу. Для такого об’єкта можна знайти безвідмовність, але не можна його моделювати.</translation>
    </message>
    <message>
      <source>Operating conditions</source>
      <extracomment>model/element.py, studies/conditions.py</extracomment>
      <translation>Умови експлуатації</translation>
    </message>
    <message>
      <source>Named factors, as in “heat = 1.5; dust = 1.2”. They multiply down the tree and divide the mean life of every part.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Іменовані коефіцієнти, як-от «спека = 1,5; пил = 1,2». Вони перемножуються вниз по дереву, і на них ділиться середній ресурс кожної деталі.</translation>
    </message>
    <message>
      <source>Replacement time τ</source>
      <extracomment>model/element.py</extracomment>
      <translation>Час заміни τ</translation>
    </message>
    <message>
      <source>Time to replace it after a failure. Empty: it cannot be replaced on its own.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Час заміни після відмови. Порожньо: окремо замінити не можна.</translation>
    </message>
    <message>
      <source>Replacement cost</source>
      <extracomment>model/element.py</extracomment>
      <translation>Вартість заміни</translation>
    </message>
    <message>
      <source>Cost of the work of replacing it, without the new element. Empty: 0.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Вартість роботи із заміни без нового елемента. Порожньо: 0.</translation>
    </message>
    <message>
      <source>Price</source>
      <extracomment>model/element.py</extracomment>
      <translation>Ціна</translation>
    </message>
    <message>
      <source>Price of one new element, or of one unit of a group. Empty: the sum of its parts, or 0 for a part.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Ціна одного нового елемента або одного блока групи. Порожньо: сума цін складників, а для деталі 0.</translation>
    </message>
    <message>
      <source>Connection</source>
      <extracomment>model/element.py</extracomment>
      <translation>З’єднання</translation>
    </message>
    <message>
      <source>How an assembly's children work together. Series: it needs all. Parallel: all run, and some are enough. Standby: the first run while the rest wait. Network: it needs a path along its links.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Як працюють разом складові вузла. Послідовне: потрібні всі. Паралельне: працюють усі, а достатньо частини. Заміщенням: перші працюють, решта чекає. Мережа: потрібен шлях за зв’язками.</translation>
    </message>
    <message>
      <source>Branches needed</source>
      <extracomment>model/element.py</extracomment>
      <translation>Потрібно гілок</translation>
    </message>
    <message>
      <source>How many branches of a parallel or standby assembly must work. Empty: 1.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Скільки гілок паралельного вузла чи вузла із заміщенням має працювати. Порожньо: 1.</translation>
    </message>
    <message>
      <source>Links</source>
      <extracomment>model/element.py</extracomment>
      <translation>Зв’язки</translation>
    </message>
    <message>
      <source>A network's paths through its children, as in “in &gt; A; A &lt;&gt; B; B &gt; out”.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Шляхи мережі через її складові, як-от «in &gt; A; A &lt;&gt; B; B &gt; out».</translation>
    </message>
    <message>
      <source>Chance of failing to start</source>
      <extracomment>model/element.py</extracomment>
      <translation>Імовірність невдалого пуску</translation>
    </message>
    <message>
      <source>The chance, from 0 to 1, that a waiting branch of this standby assembly fails when it is called. Empty: 0.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Імовірність від 0 до 1, що резервна гілка цього вузла відмовить під час увімкнення. Порожньо: 0.</translation>
    </message>
    <message>
      <source>Ageing while it waits</source>
      <extracomment>model/element.py</extracomment>
      <translation>Старіння в очікуванні</translation>
    </message>
    <message>
      <source>How fast this standby branch ages while it waits: 0 is not at all, 1 is as fast as when it runs. Empty: 0.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Як швидко старіє ця резервна гілка, поки чекає: 0 — не старіє, 1 — як під час роботи. Порожньо: 0.</translation>
    </message>
    <message>
      <source>Same as</source>
      <extracomment>model/element.py</extracomment>
      <translation>Те саме, що</translation>
    </message>
    <message>
      <source>The designation of an element that is shared. This row stands for it, works exactly when it does, and needs no other inputs.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Позначення спільного елемента. Цей рядок заступає його, працює саме тоді, коли й він, і не потребує інших величин.</translation>
    </message>
    <message>
      <source>Noncritical</source>
      <extracomment>model/element.py</extracomment>
      <translation>Некритичний</translation>
    </message>
    <message>
      <source>Its own assembly works without it. It still fails, costs, and takes crews and spares.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Його вузол працює й без нього. Проте він відмовляє, коштує та потребує бригад і запчастин.</translation>
    </message>
    <message>
      <source>Ages</source>
      <extracomment>model/element.py</extracomment>
      <translation>Старіє</translation>
    </message>
    <message>
      <source>As its assembly</source>
      <extracomment>model/element.py</extracomment>
      <translation>Як його вузол</translation>
    </message>
    <message>
      <source>In use</source>
      <extracomment>model/element.py</extracomment>
      <translation>У роботі</translation>
    </message>
    <message>
      <source>Always</source>
      <extracomment>model/element.py</extracomment>
      <translation>Завжди</translation>
    </message>
    <message>
      <source>In use: only while every assembly above it works, which is the default. Always: during stops too, so that parts are independent, as textbooks assume.</source>
      <extracomment>model/element.py</extracomment>
      <translation>У роботі (типово): лише поки працюють усі вузли над ним. Завжди: також під час зупинок, тож деталі незалежні, як припускають підручники.</translation>
    </message>
    <message>
      <source>Capacity</source>
      <extracomment>model/element.py</extracomment>
      <translation>Продуктивність</translation>
    </message>
    <message>
      <source>The most that one copy puts out, in any one unit. The whole object's is the demand, without which no capacity counts. Empty: unlimited.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Найбільший випуск одного примірника, у будь-яких однакових одиницях. Для всього об’єкта це потреба, без якої продуктивність не враховується. Порожньо: без обмежень.</translation>
    </message>
    <message>
      <source>None</source>
      <extracomment>model/element.py, summary/studies/conditions.py</extracomment>
      <translation>Немає</translation>
    </message>
    <message>
      <source>Hot</source>
      <extracomment>model/element.py</extracomment>
      <translation>Навантажений</translation>
    </message>
    <message>
      <source>Cold</source>
      <extracomment>model/element.py</extracomment>
      <translation>Ненавантажений</translation>
    </message>
    <message>
      <source>Hot: all units run and age. Cold: one runs while the others wait unloaded.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Навантажений: усі блоки працюють і старіють. Ненавантажений: один працює, решта чекає без навантаження.</translation>
    </message>
    <message>
      <source>Units</source>
      <extracomment>model/element.py</extracomment>
      <translation>Блоків</translation>
    </message>
    <message>
      <source>How many identical units the redundant group has.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Скільки однакових блоків у резервованій групі.</translation>
    </message>
    <message>
      <source>Units required</source>
      <extracomment>model/element.py</extracomment>
      <translation>Потрібно блоків</translation>
    </message>
    <message>
      <source>How many units of a hot group must work. Empty: 1.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Скільки блоків групи з навантаженим резервом мають працювати. Порожньо: 1.</translation>
    </message>
    <message>
      <source>On-line repair</source>
      <extracomment>model/element.py</extracomment>
      <translation>Ремонт без зупинки</translation>
    </message>
    <message>
      <source>One repairer replaces each failed unit, in the replacement time, while the object runs.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Один ремонтник за час заміни замінює кожен блок, що відмовив, поки об’єкт працює.</translation>
    </message>
    <message>
      <source>Crew name</source>
      <extracomment>model/element.py</extracomment>
      <translation>Назва бригади</translation>
    </message>
    <message>
      <source>Who replaces it and everything inside it. Empty: as its assembly.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Хто замінює його й усе, що в ньому. Порожньо: як у його вузла.</translation>
    </message>
    <message>
      <source>Delay before repair</source>
      <extracomment>model/element.py</extracomment>
      <translation>Затримка перед ремонтом</translation>
    </message>
    <message>
      <source>Travel and paperwork after a failure, which run beside any wait for a spare. Empty: 0.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Дорога й оформлення після відмови, що тривають одночасно з очікуванням запчастини. Порожньо: 0.</translation>
    </message>
    <message>
      <source>Law of the replacement time</source>
      <extracomment>model/element.py</extracomment>
      <translation>Закон часу заміни</translation>
    </message>
    <message>
      <source>By its variation</source>
      <extracomment>model/element.py</extracomment>
      <translation>За варіацією</translation>
    </message>
    <message>
      <source>Fixed</source>
      <extracomment>model/element.py</extracomment>
      <translation>Сталий</translation>
    </message>
    <message>
      <source>τ is the mean of this law. By its variation: lognormal if one is given, and otherwise fixed.</source>
      <extracomment>model/element.py</extracomment>
      <translation>τ — середнє цього закону. За варіацією: логнормальний, якщо її задано, інакше сталий.</translation>
    </message>
    <message>
      <source>Variation of the replacement time</source>
      <extracomment>model/element.py</extracomment>
      <translation>Варіація часу заміни</translation>
    </message>
    <message>
      <source>Standard deviation of a lognormal replacement time over its mean.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Відношення стандартного відхилення логнормального часу заміни до його середнього.</translation>
    </message>
    <message>
      <source>Restoration</source>
      <extracomment>model/element.py</extracomment>
      <translation>Ступінь відновлення</translation>
    </message>
    <message>
      <source>The share of its age that a repair after failure removes: 1 is as new, 0 as old. Below 1, no new element or spare is used. Empty: 1.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Частка напрацювання, яку знімає ремонт після відмови: 1 — як новий, 0 — як був. Якщо менше за 1, новий елемент чи запчастина не потрібні. Порожньо: 1.</translation>
    </message>
    <message>
      <source>Failures are hidden</source>
      <extracomment>model/element.py</extracomment>
      <translation>Відмови приховані</translation>
    </message>
    <message>
      <source>Nobody knows of a failure in it until a test finds it. In a standby branch this holds only while it waits.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Про відмову в ньому ніхто не знає, доки її не виявить перевірка. У резервній гілці це так лише поки вона чекає.</translation>
    </message>
    <message>
      <source>Test interval</source>
      <extracomment>model/element.py</extracomment>
      <translation>Періодичність перевірки</translation>
    </message>
    <message>
      <source>Calendar time between proof tests, which find the hidden failures inside it.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Календарний час між перевірками, що виявляють приховані відмови в ньому.</translation>
    </message>
    <message>
      <source>First test at</source>
      <extracomment>model/element.py</extracomment>
      <translation>Перша перевірка</translation>
    </message>
    <message>
      <source>Calendar time to the first test, for staggering tests. Empty: one interval.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Календарний час до першої перевірки, щоб рознести перевірки в часі. Порожньо: один період.</translation>
    </message>
    <message>
      <source>Test duration</source>
      <extracomment>model/element.py</extracomment>
      <translation>Тривалість перевірки</translation>
    </message>
    <message>
      <source>How long a test takes one copy out of work. Empty: 0.</source>
      <extracomment>model/element.py</extracomment>
      <translation>На скільки перевірка виводить із роботи один примірник. Порожньо: 0.</translation>
    </message>
    <message>
      <source>Test cost</source>
      <extracomment>model/element.py</extracomment>
      <translation>Вартість перевірки</translation>
    </message>
    <message>
      <source>Cost of testing one copy, with all its units. Empty: 0.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Вартість перевірки одного примірника з усіма його блоками. Порожньо: 0.</translation>
    </message>
    <message>
      <source>Test coverage</source>
      <extracomment>model/element.py</extracomment>
      <translation>Повнота перевірки</translation>
    </message>
    <message>
      <source>The share of failures, from 0 to 1, that tests can find. The others stay until a replacement. Empty: 1.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Частка відмов від 0 до 1, яку можуть виявити перевірки. Решта лишається до заміни. Порожньо: 1.</translation>
    </message>
    <message>
      <source>Common cause name</source>
      <extracomment>model/element.py</extracomment>
      <translation>Назва спільної причини</translation>
    </message>
    <message>
      <source>Parts with one name share shocks that fail them all at once.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Деталі з однаковою назвою зазнають спільних впливів, від яких відмовляють усі разом.</translation>
    </message>
    <message>
      <source>Replace at age</source>
      <extracomment>model/element.py</extracomment>
      <translation>Заміна за ресурсом</translation>
    </message>
    <message>
      <source>Replace the element when its own age reaches this. Empty: run to failure.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Замінити елемент, коли його власне напрацювання досягне цього значення. Порожньо: робота до відмови.</translation>
    </message>
    <message>
      <source>Preventive time</source>
      <extracomment>model/element.py</extracomment>
      <translation>Час профілактики</translation>
    </message>
    <message>
      <source>How long a planned replacement stops the object. Empty: the replacement time.</source>
      <extracomment>model/element.py</extracomment>
      <translation>На скільки планова заміна зупиняє об’єкт. Порожньо: час заміни.</translation>
    </message>
    <message>
      <source>Preventive cost</source>
      <extracomment>model/element.py</extracomment>
      <translation>Вартість профілактики</translation>
    </message>
    <message>
      <source>Cost of the work of a planned replacement. Empty: the replacement cost.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Вартість роботи з планової заміни. Порожньо: вартість заміни.</translation>
    </message>
    <message>
      <source>Service name</source>
      <extracomment>model/element.py</extracomment>
      <translation>Назва ТО</translation>
    </message>
    <message>
      <source>Elements with one service name are replaced in one stop.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Елементи з однаковою назвою ТО замінюють за одну зупинку.</translation>
    </message>
    <message>
      <source>Inspection interval</source>
      <extracomment>model/element.py</extracomment>
      <translation>Періодичність огляду</translation>
    </message>
    <message>
      <source>Operating time between inspections of the wear of its DN parts.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Напрацювання між перевірками зносу його деталей із DN-розподілом.</translation>
    </message>
    <message>
      <source>Wear threshold</source>
      <extracomment>model/element.py</extracomment>
      <translation>Поріг зносу</translation>
    </message>
    <message>
      <source>Replace the element when an inspection finds this much wear: 0 is new, 1 is failed.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Замінити елемент, коли огляд виявить такий знос: 0 — новий, 1 — відмова.</translation>
    </message>
    <message>
      <source>Inspection duration</source>
      <extracomment>model/element.py</extracomment>
      <translation>Тривалість огляду</translation>
    </message>
    <message>
      <source>How long inspecting one copy stops the object. Empty: 0.</source>
      <extracomment>model/element.py</extracomment>
      <translation>На скільки огляд одного примірника зупиняє об’єкт. Порожньо: 0.</translation>
    </message>
    <message>
      <source>Inspection cost</source>
      <extracomment>model/element.py</extracomment>
      <translation>Вартість огляду</translation>
    </message>
    <message>
      <source>Cost of inspecting one copy, with all its units. Empty: 0.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Вартість огляду одного примірника з усіма його блоками. Порожньо: 0.</translation>
    </message>
    <message>
      <source>Elements with one part number share one stock of spares.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Елементи з однаковим артикулом мають спільний запас запчастин.</translation>
    </message>
    <message>
      <source>A site</source>
      <extracomment>model/element.py</extracomment>
      <translation>Окремий майданчик</translation>
    </message>
    <message>
      <source>Each copy of this element has its own stocks and crews.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Кожен примірник цього елемента має власні запаси та бригади.</translation>
    </message>
    <message>
      <source>Replacement time if redesigned</source>
      <extracomment>model/element.py</extracomment>
      <translation>Новий час заміни</translation>
    </message>
    <message>
      <source>A quicker replacement that could be designed in. Only the optimiser reads it.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Швидша заміна, якої можна досягти доопрацюванням конструкції. Потрібна лише для оптимізації.</translation>
    </message>
    <message>
      <source>Cost of the redesign</source>
      <extracomment>model/element.py</extracomment>
      <translation>Вартість доопрацювання</translation>
    </message>
    <message>
      <source>What designing in a quicker replacement would cost, once. Any variant that replaces it more quickly than the base pays this in its life-cycle cost.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Скільки одноразово коштувало б доопрацювання для швидшої заміни. Кожен варіант, у якому заміна швидша, ніж у базовому, сплачує це у вартості життєвого циклу.</translation>
    </message>
    <message>
      <source>Most units allowed</source>
      <extracomment>model/element.py</extracomment>
      <translation>Найбільше дозволено блоків</translation>
    </message>
    <message>
      <source>Lets the best plan add redundant units of it, at its price, up to this many in all. Empty: none may be added.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Дозволяє найкращому плану додавати його резервні блоки за його ціною, загалом до цієї кількості. Порожньо: додавати не можна.</translation>
    </message>
    <message>
      <source>Locked inputs</source>
      <extracomment>model/element.py</extracomment>
      <translation>Заблоковані величини</translation>
    </message>
    <message>
      <source>The inputs that no optimiser may change, by their column names with spaces between, as in “test_interval spares”. “all” locks every input. In the window, right-click an input's label to lock it.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Величини, які не може змінити жоден оптимізатор: назви їхніх стовпців через пробіл. У вікні клацніть підпис величини правою кнопкою, щоб заблокувати її.</translation>
    </message>
    <message>
      <source>Range of the mean life</source>
      <extracomment>model/element.py</extracomment>
      <translation>Діапазон середнього ресурсу</translation>
    </message>
    <message>
      <source>Range of the Weibull shape</source>
      <extracomment>model/element.py</extracomment>
      <translation>Діапазон форми Вейбулла</translation>
    </message>
    <message>
      <source>Range of the variation</source>
      <extracomment>model/element.py</extracomment>
      <translation>Діапазон коефіцієнта варіації</translation>
    </message>
    <message>
      <source>Correlation of the life's ranges</source>
      <extracomment>model/element.py</extracomment>
      <translation>Кореляція діапазонів ресурсу</translation>
    </message>
    <message>
      <source>The correlation, from −1 to 1, between the uncertain mean life and the uncertain shape or variation. Applying a fit sets it. Empty: 0.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Кореляція, від −1 до 1, між невизначеним середнім ресурсом і невизначеною формою або коефіцієнтом варіації. Її задає застосування підібраного закону. Порожньо: 0.</translation>
    </message>
    <message>
      <source>Range of the replacement time</source>
      <extracomment>model/element.py</extracomment>
      <translation>Діапазон часу заміни</translation>
    </message>
    <message>
      <source>Range of the replacement cost</source>
      <extracomment>model/element.py</extracomment>
      <translation>Діапазон вартості заміни</translation>
    </message>
    <message>
      <source>Range of the price</source>
      <extracomment>model/element.py</extracomment>
      <translation>Діапазон ціни</translation>
    </message>
    <message>
      <source>Range of the lead time</source>
      <extracomment>model/element.py</extracomment>
      <translation>Діапазон часу постачання</translation>
    </message>
    <message>
      <source>Switched off</source>
      <extracomment>model/element.py</extracomment>
      <translation>Вимкнено</translation>
    </message>
    <message>
      <source>Leave the element and everything in it out of every calculation.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Не враховувати елемент і все в ньому в жодному розрахунку.</translation>
    </message>
    <message>
      <source>Marked as failing</source>
      <extracomment>model/element.py</extracomment>
      <translation>Відмовляючий</translation>
    </message>
    <message>
      <source>Puts it in the failing set, when the settings say that the set is marked by hand.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Включає його до множини відмовляючих елементів, коли в параметрах вибрано задавати її вручну.</translation>
    </message>
    <message>
      <source>Notes</source>
      <extracomment>model/element.py</extracomment>
      <translation>Примітки</translation>
    </message>
    <message>
      <source>Anything worth remembering, such as where the figures come from.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Усе, що варто пам’ятати, наприклад джерело даних.</translation>
    </message>
    <message>
      <source>Values not typed</source>
      <extracomment>model/element.py</extracomment>
      <translation>Невведені значення</translation>
    </message>
    <message>
      <source>The names of the fields, with spaces between, whose values are only a start.</source>
      <extracomment>model/element.py</extracomment>
      <translation>Назви полів через пробіл, значення яких є лише початковими.</translation>
    </message>
    <message>
      <source>a tree of elements</source>
      <extracomment>model/features.py</extracomment>
      <translation>дерево елементів</translation>
    </message>
    <message>
      <source>life distributions</source>
      <extracomment>model/features.py</extracomment>
      <translation>закони розподілу ресурсу</translation>
    </message>
    <message>
      <source>replacement after a failure</source>
      <extracomment>model/features.py</extracomment>
      <translation>заміна після відмови</translation>
    </message>
    <message>
      <source>costs</source>
      <extracomment>model/features.py</extracomment>
      <translation>витрати</translation>
    </message>
    <message>
      <source>run settings</source>
      <extracomment>model/features.py</extracomment>
      <translation>параметри розрахунку</translation>
    </message>
    <message>
      <source>a failing set marked by hand</source>
      <extracomment>model/features.py</extracomment>
      <translation>множина відмовляючих елементів, позначена вручну</translation>
    </message>
    <message>
      <source>sites</source>
      <extracomment>model/features.py</extracomment>
      <translation>місця експлуатації</translation>
    </message>
    <message>
      <source>notes, requirements and the inputs of studies</source>
      <extracomment>model/features.py</extracomment>
      <translation>примітки, вимоги й величини для досліджень</translation>
    </message>
    <message>
      <source>a fixed probability</source>
      <extracomment>model/features.py</extracomment>
      <translation>стала ймовірність</translation>
    </message>
    <message>
      <source>a horizon in calendar time</source>
      <extracomment>model/features.py</extracomment>
      <translation>горизонт у календарному часі</translation>
    </message>
    <message>
      <source>a redundant group</source>
      <extracomment>model/features.py</extracomment>
      <translation>резервована група</translation>
    </message>
    <message>
      <source>on-line repair</source>
      <extracomment>model/features.py</extracomment>
      <translation>ремонт без зупинки</translation>
    </message>
    <message>
      <source>a parallel, standby or network connection</source>
      <extracomment>model/features.py</extracomment>
      <translation>паралельне з’єднання, резерв заміщенням або мережа</translation>
    </message>
    <message>
      <source>repair of a branch while the others run</source>
      <extracomment>model/features.py</extracomment>
      <translation>ремонт гілки, поки інші працюють</translation>
    </message>
    <message>
      <source>standby with unlike or very many spares</source>
      <extracomment>model/features.py</extracomment>
      <translation>резерв заміщенням із різними або дуже численними резервними гілками</translation>
    </message>
    <message>
      <source>a shared element</source>
      <extracomment>model/features.py</extracomment>
      <translation>спільний елемент</translation>
    </message>
    <message>
      <source>a noncritical element</source>
      <extracomment>model/features.py</extracomment>
      <translation>некритичний елемент</translation>
    </message>
    <message>
      <source>a capacity</source>
      <extracomment>model/features.py</extracomment>
      <translation>продуктивність</translation>
    </message>
    <message>
      <source>a common cause</source>
      <extracomment>model/features.py</extracomment>
      <translation>спільна причина</translation>
    </message>
    <message>
      <source>ageing during stops</source>
      <extracomment>model/features.py</extracomment>
      <translation>старіння під час зупинок</translation>
    </message>
    <message>
      <source>a delay before repair</source>
      <extracomment>model/features.py</extracomment>
      <translation>затримка перед ремонтом</translation>
    </message>
    <message>
      <source>a random replacement time</source>
      <extracomment>model/features.py</extracomment>
      <translation>випадковий час заміни</translation>
    </message>
    <message>
      <source>imperfect repair</source>
      <extracomment>model/features.py</extracomment>
      <translation>неповне відновлення</translation>
    </message>
    <message>
      <source>a crew</source>
      <extracomment>model/features.py</extracomment>
      <translation>бригада</translation>
    </message>
    <message>
      <source>a limited stock of spares</source>
      <extracomment>model/features.py</extracomment>
      <translation>обмежений запас запчастин</translation>
    </message>
    <message>
      <source>hidden failures</source>
      <extracomment>model/features.py, ui/diagram/sheets/labels.py</extracomment>
      <translation>приховані відмови</translation>
    </message>
    <message>
      <source>a proof test</source>
      <extracomment>model/features.py</extracomment>
      <translation>періодична перевірка</translation>
    </message>
    <message>
      <source>a test that takes time or misses failures</source>
      <extracomment>model/features.py</extracomment>
      <translation>перевірка, що триває певний час або пропускає відмови</translation>
    </message>
    <message>
      <source>replacement by age</source>
      <extracomment>model/features.py</extracomment>
      <translation>заміна за ресурсом</translation>
    </message>
    <message>
      <source>replacement by age of an element that no failure replaces alone</source>
      <extracomment>model/features.py</extracomment>
      <translation>заміна за ресурсом елемента, який після відмов окремо не замінюють</translation>
    </message>
    <message>
      <source>a scheduled service</source>
      <extracomment>model/features.py</extracomment>
      <translation>планове ТО</translation>
    </message>
    <message>
      <source>inspection of wear</source>
      <extracomment>model/features.py</extracomment>
      <translation>огляд зносу</translation>
    </message>
    <message>
      <source>You can type a unit: 30 min, 2 d, 5 years. A year is 8760 hours.</source>
      <extracomment>model/fields.py</extracomment>
      <translation>Можна ввести з одиницею: 30 хв, 2 дні, 5 років. Рік — це 8760 годин.</translation>
    </message>
    <message>
      <source>You can type a unit: 3 /year, 50 FIT.</source>
      <extracomment>model/fields.py</extracomment>
      <translation>Можна ввести з одиницею: 3 /рік, 50 FIT.</translation>
    </message>
    <message>
      <source>yes</source>
      <extracomment>model/fields.py, summary/studies/life_data.py</extracomment>
      <translation>так</translation>
    </message>
    <message>
      <source>Base</source>
      <extracomment>model/project.py</extracomment>
      <translation>Базовий</translation>
    </message>
    <message>
      <source>Scheduled service</source>
      <extracomment>model/resources.py, studies/optimisers/maintenance.py, summary/timeline.py</extracomment>
      <translation>Планове ТО</translation>
    </message>
    <message>
      <source>Spares</source>
      <extracomment>model/resources.py, summary/optimisers/spares.py, summary/resources.py, ui/results/pages.py</extracomment>
      <translation>Запчастини</translation>
    </message>
    <message>
      <source>Sites and depot</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Майданчики та склад</translation>
    </message>
    <message>
      <source>Crew and repair</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Бригада та ремонт</translation>
    </message>
    <message>
      <source>{kind} “{name}”</source>
      <extracomment>model/resources.py</extracomment>
      <translation>{kind} «{name}»</translation>
    </message>
    <message>
      <source>Stock</source>
      <extracomment>model/resources.py, summary/costs.py, summary/optimisers/spares.py, summary/resources.py</extracomment>
      <translation>Запас</translation>
    </message>
    <message>
      <source>Spares in stock</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Запчастин у запасі</translation>
    </message>
    <message>
      <source>Each spare taken is reordered at once. Empty: unlimited.</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Замість кожної взятої запчастини одразу замовляють нову. Порожньо: без обмежень.</translation>
    </message>
    <message>
      <source>Lead time</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Час постачання</translation>
    </message>
    <message>
      <source>Calendar time from ordering a spare to its arrival. Empty: 0.</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Календарний час від замовлення запчастини до її надходження. Порожньо: 0.</translation>
    </message>
    <message>
      <source>Share mended at the site</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Частка ремонту на місці</translation>
    </message>
    <message>
      <source>The chance, from 0 to 1, that a used spare is mended at the site and not ordered from the depot. Empty: 0.</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Імовірність від 0 до 1, що зняту деталь відремонтують на місці, а не замовлять зі складу. Порожньо: 0.</translation>
    </message>
    <message>
      <source>Mending time at the site</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Час ремонту на місці</translation>
    </message>
    <message>
      <source>Calendar time until a spare mended at the site is back on its shelf. Empty: 0.</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Календарний час, доки відремонтована на місці деталь повернеться в запас. Порожньо: 0.</translation>
    </message>
    <message>
      <source>Spares at the depot</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Запчастин на складі</translation>
    </message>
    <message>
      <source>The group kit, from which all sites order. Empty: unlimited.</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Груповий комплект, з якого замовляють усі майданчики. Порожньо: без обмежень.</translation>
    </message>
    <message>
      <source>Depot turnaround</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Час поповнення складу</translation>
    </message>
    <message>
      <source>Calendar time until the depot has back a spare that was ordered. Empty: 0.</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Календарний час, доки склад відновить замовлену запчастину. Порожньо: 0.</translation>
    </message>
    <message>
      <source>Service</source>
      <extracomment>model/resources.py</extracomment>
      <translation>ТО</translation>
    </message>
    <message>
      <source>Service interval</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Періодичність ТО</translation>
    </message>
    <message>
      <source>Operating time between services.</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Напрацювання між обслуговуваннями.</translation>
    </message>
    <message>
      <source>Service duration</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Тривалість ТО</translation>
    </message>
    <message>
      <source>How long the whole stop lasts. Empty: the sum of its elements' preventive times.</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Скільки триває вся зупинка. Порожньо: сумарний час профілактики її елементів.</translation>
    </message>
    <message>
      <source>Service cost</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Вартість ТО</translation>
    </message>
    <message>
      <source>Cost of the whole stop's work, without the new elements. Empty: the sum of their preventive costs.</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Вартість усіх робіт за зупинку без нових елементів. Порожньо: сумарна вартість їх профілактики.</translation>
    </message>
    <message>
      <source>Crew</source>
      <extracomment>model/resources.py, summary/resources.py</extracomment>
      <translation>Бригада</translation>
    </message>
    <message>
      <source>Crew size</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Розмір бригади</translation>
    </message>
    <message>
      <source>How many jobs the crew can do at once. Empty: no limit.</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Скільки робіт бригада може виконувати одночасно. Порожньо: без обмежень.</translation>
    </message>
    <message>
      <source>Yearly cost of a member</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Річна вартість члена бригади</translation>
    </message>
    <message>
      <source>What each job that the crew can do at once costs a year. It counts in the life-cycle cost, and not in the cost per hour.</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Скільки коштує на рік кожна робота, яку бригада може виконувати одночасно. Входить у вартість життєвого циклу, але не в питому вартість експлуатації.</translation>
    </message>
    <message>
      <source>Common share β</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Частка спільних відмов β</translation>
    </message>
    <message>
      <source>The share, from 0 to 1, of the longest-lived part's failures that strike all parts with this cause at once.</source>
      <extracomment>model/resources.py</extracomment>
      <translation>Частка від 0 до 1 відмов найдовговічнішої деталі, що вражають одразу всі деталі з цією причиною.</translation>
    </message>
    <message>
      <source>Failures</source>
      <extracomment>model/results.py, summary/plots.py, summary/studies/life_data.py, summary/weak_spots.py</extracomment>
      <translation>Відмови</translation>
    </message>
    <message>
      <source>Preventive replacements</source>
      <extracomment>model/results.py</extracomment>
      <translation>Профілактичні заміни</translation>
    </message>
    <message>
      <source>Inspections and tests</source>
      <extracomment>model/results.py</extracomment>
      <translation>Огляди та перевірки</translation>
    </message>
    <message>
      <source>Waiting for spares</source>
      <extracomment>model/results.py</extracomment>
      <translation>Очікування запчастин</translation>
    </message>
    <message>
      <source>Article</source>
      <extracomment>model/settings.py</extracomment>
      <translation>За статтею</translation>
    </message>
    <message>
      <source>Exact</source>
      <extracomment>model/settings.py, ui/editor/element_text.py</extracomment>
      <translation>Точний</translation>
    </message>
    <message>
      <source>Upkeep and downtime</source>
      <extracomment>model/settings.py, summary/costs.py</extracomment>
      <translation>Обслуговування і простій</translation>
    </message>
    <message>
      <source>Simulation</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Моделювання</translation>
    </message>
    <message>
      <source>Life-cycle cost</source>
      <extracomment>model/settings.py, summary/costs.py, summary/indicators.py, summary/studies/uncertainty.py, ui/results/pages.py</extracomment>
      <translation>Вартість ЖЦ</translation>
    </message>
    <message>
      <source>Requirements</source>
      <extracomment>model/settings.py, summary/comparison.py</extracomment>
      <translation>Вимоги</translation>
    </message>
    <message>
      <source>Horizon</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Горизонт</translation>
    </message>
    <message>
      <source>The length of one run, from everything new. Ten years are 87600 hours.</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Тривалість одного прогону, від нового стану. Десять років — це 87600 годин.</translation>
    </message>
    <message>
      <source>Horizon counted in</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Відлік горизонту</translation>
    </message>
    <message>
      <source>Operating time</source>
      <extracomment>model/settings.py, summary/input_previews.py, summary/plots.py</extracomment>
      <translation>Напрацювання</translation>
    </message>
    <message>
      <source>Calendar time</source>
      <extracomment>model/settings.py, summary/plots.py, summary/timeline.py</extracomment>
      <translation>Календарний час</translation>
    </message>
    <message>
      <source>Operating time leaves out the time that the object stands. Calendar time counts it.</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Напрацювання не враховує простою об’єкта, а календарний час враховує.</translation>
    </message>
    <message>
      <source>Downtime cost</source>
      <extracomment>model/settings.py, studies/uncertainty/inputs.py</extracomment>
      <translation>Вартість простою</translation>
    </message>
    <message>
      <source>What each hour costs that the object stands. With capacities, it is charged on the share of the demand that is not met.</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Скільки коштує кожна година простою об’єкта. Якщо задано продуктивність, нараховується на незадоволену частку потреби.</translation>
    </message>
    <message>
      <source>Article: an assembly's parts are rolled up into one law, an approximation. Exact: the same as simulating every part.</source>
      <extracomment>model/settings.py</extracomment>
      <translation>За статтею: закони деталей вузла наближено зводяться до одного. Точний: рівнозначний моделюванню кожної деталі.</translation>
    </message>
    <message>
      <source>Failing set marked by hand</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Відмовляючі — вручну</translation>
    </message>
    <message>
      <source>Use the elements marked as failing instead of working the set out.</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Брати елементи, позначені як відмовляючі, а не визначати їх множину автоматично.</translation>
    </message>
    <message>
      <source>Precision</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Точність</translation>
    </message>
    <message>
      <source>Stop when the 95% intervals of MTBF, MTTR, unavailability and cost are within this share.</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Зупинитися, коли 95% інтервали напрацювання, часу відновлення, неготовності та вартості будуть у межах цієї частки.</translation>
    </message>
    <message>
      <source>Runs</source>
      <extracomment>model/settings.py, summary/comparison.py, summary/plots.py</extracomment>
      <translation>Прогони</translation>
    </message>
    <message>
      <source>Stop after exactly this many runs. Empty: stop at the precision.</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Зупинитися рівно після стількох прогонів. Порожньо: після досягнення точності.</translation>
    </message>
    <message>
      <source>Seed</source>
      <extracomment>model/settings.py, studies/uncertainty/inputs.py, summary/comparison.py</extracomment>
      <translation>Зерно</translation>
    </message>
    <message>
      <source>One seed gives the same figures on any number of threads.</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Те саме зерно генератора випадкових чисел дає ті самі числа за будь-якої кількості потоків.</translation>
    </message>
    <message>
      <source>Operating hours a year</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Напрацювання за рік</translation>
    </message>
    <message>
      <source>Turns operating hours into years, for discounting.</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Переводить напрацювання в роки для дисконтування.</translation>
    </message>
    <message>
      <source>Discount rate</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Ставка дисконту</translation>
    </message>
    <message>
      <source>% a year</source>
      <extracomment>model/settings.py</extracomment>
      <translation>% на рік</translation>
    </message>
    <message>
      <source>A cost paid n years on counts 1/(1 + rate)ⁿ of its amount.</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Витрати через n років враховуються з множником 1/(1 + ставка)ⁿ.</translation>
    </message>
    <message>
      <source>Least probability P</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Найменша ймовірність P</translation>
    </message>
    <message>
      <source>The new object must run the stated time without failure with this probability.</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Новий об’єкт має з цією ймовірністю безвідмовно пропрацювати заданий час.</translation>
    </message>
    <message>
      <source>Running time for P</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Час роботи для P</translation>
    </message>
    <message>
      <source>The continuous running time that P applies to.</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Час безперервної роботи, якого стосується P.</translation>
    </message>
    <message>
      <source>Least MTBF T₀</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Найменше напрацювання T₀</translation>
    </message>
    <message>
      <source>The required mean time between failures.</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Потрібне середнє напрацювання на відмову.</translation>
    </message>
    <message>
      <source>Greatest MTTR Tᵣ</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Найбільший час Тв</translation>
    </message>
    <message>
      <source>The longest acceptable mean time to repair.</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Найбільший припустимий середній час відновлення.</translation>
    </message>
    <message>
      <source>Greatest cost cₑ</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Найбільша вартість cₑ</translation>
    </message>
    <message>
      <source>The highest acceptable cost per operating hour.</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Найбільша припустима питома вартість експлуатації.</translation>
    </message>
    <message>
      <source>Least availability</source>
      <extracomment>model/settings.py, studies/optimisers/maintenance.py, summary/optimisers/maintenance.py</extracomment>
      <translation>Найменша готовність</translation>
    </message>
    <message>
      <source>The required share of the time that the object works, in per cent.</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Потрібна частка часу, коли об’єкт працює, у відсотках.</translation>
    </message>
    <message>
      <source>Threads</source>
      <extracomment>model/settings.py, ui/preferences.py</extracomment>
      <translation>Потоки</translation>
    </message>
    <message>
      <source>How many processor cores a run uses. Empty: all of them.</source>
      <extracomment>model/settings.py</extracomment>
      <translation>Скільки ядер процесора використовує розрахунок. Порожньо: усі.</translation>
    </message>
    <message>
      <source>Or count the horizon in calendar hours.</source>
      <extracomment>model/validation/maintenance.py</extracomment>
      <translation>Або рахуйте горизонт у календарних годинах.</translation>
    </message>
    <message>
      <source>Element {id}: {fault}</source>
      <extracomment>storage/project_checks.py</extracomment>
      <translation>Елемент {id}: {fault}</translation>
    </message>
    <message>
      <source>Variant “{name}”: {fault}</source>
      <extracomment>storage/project_checks.py</extracomment>
      <translation>Варіант «{name}»: {fault}</translation>
    </message>
    <message>
      <source>{item} in {parent}</source>
      <extracomment>storage/sharing/decisions.py</extracomment>
      <translation>{item} у вузлі {parent}</translation>
    </message>
    <message>
      <source>Variants {names}</source>
      <extracomment>storage/sharing/merge_faults.py</extracomment>
      <translation>Варіанти {names}</translation>
    </message>
    <message>
      <source>Name of the base</source>
      <extracomment>storage/sharing/table_output.py</extracomment>
      <translation>Назва базового варіанта</translation>
    </message>
    <message>
      <source>Baseline</source>
      <extracomment>storage/sharing/table_output.py, ui/results/variants_page.py</extracomment>
      <translation>Еталон</translation>
    </message>
    <message>
      <source>Order of the variants</source>
      <extracomment>storage/sharing/table_output.py</extracomment>
      <translation>Порядок варіантів</translation>
    </message>
    <message>
      <source>Order of its parts</source>
      <extracomment>storage/sharing/table_output.py</extracomment>
      <translation>Порядок складників</translation>
    </message>
    <message>
      <source>MTBF</source>
      <extracomment>storage/sharing/table_output.py, summary/conclusion.py, summary/indicators.py, summary/studies/uncertainty.py</extracomment>
      <translation>Напрацювання</translation>
    </message>
    <message>
      <source>MTTR</source>
      <extracomment>storage/sharing/table_output.py, summary/indicators.py, summary/studies/uncertainty.py</extracomment>
      <translation>Відновлення</translation>
    </message>
    <message>
      <source>Cost per hour</source>
      <extracomment>storage/sharing/table_output.py, summary/indicators.py, summary/studies/uncertainty.py</extracomment>
      <translation>Питома вартість</translation>
    </message>
    <message>
      <source>Where</source>
      <extracomment>storage/sharing/table_output.py</extracomment>
      <translation>Де</translation>
    </message>
    <message>
      <source>What</source>
      <extracomment>storage/sharing/table_output.py</extracomment>
      <translation>Що</translation>
    </message>
    <message>
      <source>The whole study</source>
      <extracomment>storage/sharing/table_output.py</extracomment>
      <translation>Усе дослідження</translation>
    </message>
    <message>
      <source>Deleted and changed</source>
      <extracomment>storage/sharing/table_output.py</extracomment>
      <translation>Видалено і змінено</translation>
    </message>
    <message>
      <source>Conflicts</source>
      <extracomment>storage/sharing/table_output.py</extracomment>
      <translation>Конфлікти</translation>
    </message>
    <message>
      <source>Element {id}</source>
      <extracomment>storage/sharing/table_output.py</extracomment>
      <translation>Елемент {id}</translation>
    </message>
    <message>
      <source>Variant “{name}”, element {id}</source>
      <extracomment>storage/sharing/table_output.py</extracomment>
      <translation>Варіант «{name}», елемент {id}</translation>
    </message>
    <message>
      <source>Variant “{name}”: {resource}</source>
      <extracomment>storage/sharing/table_output.py</extracomment>
      <translation>Варіант «{name}»: {resource}</translation>
    </message>
    <message>
      <source>Study “{name}”</source>
      <extracomment>storage/sharing/table_output.py</extracomment>
      <translation>Дослідження «{name}»</translation>
    </message>
    <message>
      <source>Project</source>
      <extracomment>storage/sharing/table_output.py</extracomment>
      <translation>Проєкт</translation>
    </message>
    <message>
      <source>Added</source>
      <extracomment>storage/sharing/table_output.py</extracomment>
      <translation>Додано</translation>
    </message>
    <message>
      <source>Removed</source>
      <extracomment>storage/sharing/table_output.py</extracomment>
      <translation>Вилучено</translation>
    </message>
    <message>
      <source>Result ({method})</source>
      <extracomment>storage/sharing/table_output.py</extracomment>
      <translation>Результат ({method})</translation>
    </message>
    <message>
      <source>Deleted</source>
      <extracomment>storage/sharing/table_output.py</extracomment>
      <translation>Видалено</translation>
    </message>
    <message>
      <source>Kept, with changes to: {names}</source>
      <extracomment>storage/sharing/table_output.py</extracomment>
      <translation>Залишено, змінено: {names}</translation>
    </message>
    <message>
      <source>Kept, with changes</source>
      <extracomment>storage/sharing/table_output.py</extracomment>
      <translation>Залишено зі змінами</translation>
    </message>
    <message>
      <source>(inherited)</source>
      <extracomment>storage/sharing/table_output.py</extracomment>
      <translation>(успадковано)</translation>
    </message>
    <message>
      <source>(the base)</source>
      <extracomment>storage/sharing/table_output.py</extracomment>
      <translation>(базовий)</translation>
    </message>
    <message>
      <source>(empty)</source>
      <extracomment>storage/sharing/table_output.py, ui/tables/value_dialog.py</extracomment>
      <translation>(порожньо)</translation>
    </message>
    <message>
      <source>“{parts}” cannot take the fit</source>
      <extracomment>studies/apply_fits.py</extracomment>
      <translation>до «{parts}» оцінений закон застосувати неможливо</translation>
    </message>
    <message>
      <source>“{parts}” gets a mean life of {life}</source>
      <extracomment>studies/apply_fits.py</extracomment>
      <translation>«{parts}» отримує середній ресурс {life}</translation>
    </message>
    <message>
      <source>Factors</source>
      <extracomment>studies/conditions.py, summary/studies/conditions.py</extracomment>
      <translation>Коефіцієнти</translation>
    </message>
    <message>
      <source>Name of the conditions</source>
      <extracomment>studies/conditions.py</extracomment>
      <translation>Назва умов</translation>
    </message>
    <message>
      <source>What to call the new variant, such as “desert”.</source>
      <extracomment>studies/conditions.py</extracomment>
      <translation>Як назвати новий варіант, наприклад «пустеля».</translation>
    </message>
    <message>
      <source>Running time t</source>
      <extracomment>studies/conditions.py, studies/design_requirement.py, summary/studies/design_requirement.py</extracomment>
      <translation>Час роботи t</translation>
    </message>
    <message>
      <source>The time at which survival is compared. Empty: the running time of the project's requirement, or a tenth of the mean life.</source>
      <extracomment>studies/conditions.py</extracomment>
      <translation>Час, для якого порівнюється ймовірність безвідмовної роботи. Порожньо: час роботи з вимоги проєкту або десята частина середнього ресурсу.</translation>
    </message>
    <message>
      <source>No factors</source>
      <extracomment>studies/conditions.py</extracomment>
      <translation>Без коефіцієнтів</translation>
    </message>
    <message>
      <source>With the factors typed</source>
      <extracomment>studies/conditions.py</extracomment>
      <translation>Із введеними коефіцієнтами</translation>
    </message>
    <message>
      <source>Mean life</source>
      <extracomment>studies/design_requirement.py, summary/reliability.py, summary/studies/conditions.py, summary/studies/design_requirement.py, summary/studies/life_data.py, summary/studies/selective_assembly.py</extracomment>
      <translation>Середній ресурс</translation>
    </message>
    <message>
      <source>Running time</source>
      <extracomment>studies/design_requirement.py, summary/studies/conditions.py, summary/studies/design_requirement.py, summary/studies/selective_assembly.py</extracomment>
      <translation>Час роботи</translation>
    </message>
    <message>
      <source>Design requirement</source>
      <extracomment>studies/design_requirement.py</extracomment>
      <translation>Проєктна вимога</translation>
    </message>
    <message>
      <source>Find</source>
      <extracomment>studies/design_requirement.py, ui/studies/on_demand_page.py</extracomment>
      <translation>Знайти</translation>
    </message>
    <message>
      <source>Which of the three to work out from the other two.</source>
      <extracomment>studies/design_requirement.py</extracomment>
      <translation>Яку з трьох величин обчислити за двома іншими.</translation>
    </message>
    <message>
      <source>Probability P</source>
      <extracomment>studies/design_requirement.py, summary/studies/design_requirement.py</extracomment>
      <translation>Імовірність P</translation>
    </message>
    <message>
      <source>The chance of running that long without failure.</source>
      <extracomment>studies/design_requirement.py</extracomment>
      <translation>Імовірність безвідмовної роботи протягом цього часу.</translation>
    </message>
    <message>
      <source>Continuous running time, from new.</source>
      <extracomment>studies/design_requirement.py</extracomment>
      <translation>Час безперервної роботи від нового стану.</translation>
    </message>
    <message>
      <source>Mean time to failure.</source>
      <extracomment>studies/design_requirement.py</extracomment>
      <translation>Середнє напрацювання до відмови.</translation>
    </message>
    <message>
      <source>The law to answer for. The others are shown beside it.</source>
      <extracomment>studies/design_requirement.py</extracomment>
      <translation>Закон, для якого потрібна відповідь. Решту показано поруч.</translation>
    </message>
    <message>
      <source>The article's ageing parameter α; 1 is no ageing. Empty: that of the variation, or 1.</source>
      <extracomment>studies/design_requirement.py</extracomment>
      <translation>Параметр старіння α зі статті; 1 — без старіння. Порожньо: за коефіцієнтом варіації або 1.</translation>
    </message>
    <message>
      <source>For the DN and lognormal laws. Empty: that of the Weibull shape, or 1.</source>
      <extracomment>studies/design_requirement.py</extracomment>
      <translation>Для DN-розподілу й логнормального закону. Порожньо: за параметром форми Вейбулла або 1.</translation>
    </message>
    <message>
      <source>Both sound</source>
      <extracomment>studies/duplication.py</extracomment>
      <translation>Обидва справні</translation>
    </message>
    <message>
      <source>Main damaged</source>
      <extracomment>studies/duplication.py</extracomment>
      <translation>Основний пошкоджено</translation>
    </message>
    <message>
      <source>Main failed</source>
      <extracomment>studies/duplication.py</extracomment>
      <translation>Основний відмовив</translation>
    </message>
    <message>
      <source>Reserve damaged</source>
      <extracomment>studies/duplication.py</extracomment>
      <translation>Резерв пошкоджено</translation>
    </message>
    <message>
      <source>Both failed</source>
      <extracomment>studies/duplication.py</extracomment>
      <translation>Відмова обох</translation>
    </message>
    <message>
      <source>Main damage λ₀₀</source>
      <extracomment>studies/duplication.py</extracomment>
      <translation>Пошкодж. основного λ₀₀</translation>
    </message>
    <message>
      <source>The rate at which the sound main unit becomes damaged.</source>
      <extracomment>studies/duplication.py</extracomment>
      <translation>Інтенсивність пошкодження справного основного блока.</translation>
    </message>
    <message>
      <source>Main failure λ₀′₀</source>
      <extracomment>studies/duplication.py</extracomment>
      <translation>Відмова основного λ₀′₀</translation>
    </message>
    <message>
      <source>The rate at which the damaged main unit fails, and the reserve takes the load.</source>
      <extracomment>studies/duplication.py</extracomment>
      <translation>Інтенсивність відмов пошкодженого основного блока, після яких навантаження бере резерв.</translation>
    </message>
    <message>
      <source>Reserve damage λ₁₀</source>
      <extracomment>studies/duplication.py</extracomment>
      <translation>Пошкодж. резерву λ₁₀</translation>
    </message>
    <message>
      <source>The rate at which the loaded reserve becomes damaged.</source>
      <extracomment>studies/duplication.py</extracomment>
      <translation>Інтенсивність пошкодження резерву під навантаженням.</translation>
    </message>
    <message>
      <source>Reserve failure λ₁₀′</source>
      <extracomment>studies/duplication.py</extracomment>
      <translation>Відмова резерву λ₁₀′</translation>
    </message>
    <message>
      <source>The rate at which the damaged reserve fails.</source>
      <extracomment>studies/duplication.py</extracomment>
      <translation>Інтенсивність відмов пошкодженого резерву.</translation>
    </message>
    <message>
      <source>Main repair μ₁₀</source>
      <extracomment>studies/duplication.py</extracomment>
      <translation>Ремонт основного μ₁₀</translation>
    </message>
    <message>
      <source>One over the mean time to repair the main unit. 0: it is not repaired.</source>
      <extracomment>studies/duplication.py</extracomment>
      <translation>Величина, обернена до середнього часу відновлення основного блока. 0: його не відновлюють.</translation>
    </message>
    <message>
      <source>Reserve repair μ₁₁</source>
      <extracomment>studies/duplication.py</extracomment>
      <translation>Ремонт резерву μ₁₁</translation>
    </message>
    <message>
      <source>One over the mean time to get one unit working after both failed. 0: never.</source>
      <extracomment>studies/duplication.py</extracomment>
      <translation>Величина, обернена до середнього часу відновлення одного блока після відмови обох. 0: ніколи.</translation>
    </message>
    <message>
      <source>Passive duplication</source>
      <extracomment>studies/duplication.py, ui/studies/duplication.py</extracomment>
      <translation>Пасивне дублювання</translation>
    </message>
    <message>
      <source>From time t₁</source>
      <extracomment>studies/duplication.py</extracomment>
      <translation>Від моменту t₁</translation>
    </message>
    <message>
      <source>The start of the interval in which the time in state 00 is counted.</source>
      <extracomment>studies/duplication.py</extracomment>
      <translation>Початок інтервалу, на якому рахується час перебування в стані 00.</translation>
    </message>
    <message>
      <source>At time t₂</source>
      <extracomment>studies/duplication.py</extracomment>
      <translation>У момент t₂</translation>
    </message>
    <message>
      <source>The time of the state probabilities, and the end of that interval.</source>
      <extracomment>studies/duplication.py</extracomment>
      <translation>Момент, для якого обчислюються ймовірності станів, і кінець цього інтервалу.</translation>
    </message>
    <message>
      <source>(not named)</source>
      <extracomment>studies/life_data_fits.py</extracomment>
      <translation>(без назви)</translation>
    </message>
    <message>
      <source>Parameters from field data</source>
      <extracomment>studies/life_data_inputs.py</extracomment>
      <translation>Параметри за даними</translation>
    </message>
    <message>
      <source>Unit of the lives</source>
      <extracomment>studies/life_data_inputs.py</extracomment>
      <translation>Одиниця напрацювання</translation>
    </message>
    <message>
      <source>not stated</source>
      <extracomment>studies/life_data_inputs.py</extracomment>
      <translation>не вказано</translation>
    </message>
    <message>
      <source>Elements' lives are in operating hours. A year counts as 8760 of them.</source>
      <extracomment>studies/life_data_inputs.py</extracomment>
      <translation>Ресурс елементів задається в годинах напрацювання. Рік — це 8760 годин.</translation>
    </message>
    <message>
      <source>Use per operating hour</source>
      <extracomment>studies/life_data_inputs.py</extracomment>
      <translation>Наробіток за годину роботи</translation>
    </message>
    <message>
      <source>The kilometres, miles or cycles of one operating hour, which turn the fitted life into hours.</source>
      <extracomment>studies/life_data_inputs.py</extracomment>
      <translation>Кілометри, милі або цикли за одну годину роботи; за ними оцінений ресурс переводиться в години.</translation>
    </message>
    <message>
      <source>Fit separately by</source>
      <extracomment>studies/life_data_inputs.py</extracomment>
      <translation>Оцінювати окремо за</translation>
    </message>
    <message>
      <source>Nothing: one fit</source>
      <extracomment>studies/life_data_inputs.py</extracomment>
      <translation>Нічим: одна оцінка</translation>
    </message>
    <message>
      <source>One fit for each failure mode or part number in the records.</source>
      <extracomment>studies/life_data_inputs.py</extracomment>
      <translation>Окрема оцінка для кожного виду відмови або артикула в записах.</translation>
    </message>
    <message>
      <source>Hold ν at</source>
      <extracomment>studies/life_data_inputs.py</extracomment>
      <translation>Зафіксувати ν</translation>
    </message>
    <message>
      <source>When failures are few, take ν from the kind of wear and fit only the mean life. Empty: fit both.</source>
      <extracomment>studies/life_data_inputs.py</extracomment>
      <translation>Коли відмов мало, візьміть ν за видом зношування й оцінюйте лише середній ресурс. Порожньо: оцінювати обидва.</translation>
    </message>
    <message>
      <source>Or the Weibull shape at</source>
      <extracomment>studies/life_data_inputs.py</extracomment>
      <translation>Або форму Вейбулла</translation>
    </message>
    <message>
      <source>Fit only the mean life of a Weibull law with this shape.</source>
      <extracomment>studies/life_data_inputs.py</extracomment>
      <translation>Оцінити лише середній ресурс закону Вейбулла з цією формою.</translation>
    </message>
    <message>
      <source>Least AIC</source>
      <extracomment>studies/life_data_inputs.py</extracomment>
      <translation>Найменший AIC</translation>
    </message>
    <message>
      <source>The fit to describe and to apply.</source>
      <extracomment>studies/life_data_inputs.py</extracomment>
      <translation>Закон, який треба описати й застосувати.</translation>
    </message>
    <message>
      <source>Apply despite a trend</source>
      <extracomment>studies/life_data_inputs.py</extracomment>
      <translation>Застосувати попри тренд</translation>
    </message>
    <message>
      <source>Apply a law even though the lives between repairs change with age.</source>
      <extracomment>studies/life_data_inputs.py</extracomment>
      <translation>Застосувати закон, хоча напрацювання між ремонтами змінюються з віком.</translation>
    </message>
    <message>
      <source>One logged unit</source>
      <extracomment>studies/life_data_inputs.py, ui/studies/logged_unit_dialog.py</extracomment>
      <translation>Облікова одиниця</translation>
    </message>
    <message>
      <source>What one unit of the records, such as one serial number, is in the structure. It is asked for when a fit is applied, if it changes the mean life.</source>
      <extracomment>studies/life_data_inputs.py</extracomment>
      <translation>Чим у структурі є одна одиниця записів, наприклад один серійний номер. Програма запитує про це під час застосування закону, якщо від цього залежить середній ресурс.</translation>
    </message>
    <message>
      <source>the whole object</source>
      <extracomment>studies/logged_units.py</extracomment>
      <translation>весь об’єкт</translation>
    </message>
    <message>
      <source>one copy of {element}</source>
      <extracomment>studies/logged_units.py</extracomment>
      <translation>один примірник {element}</translation>
    </message>
    <message>
      <source>one copy of the part itself</source>
      <extracomment>studies/logged_units.py</extracomment>
      <translation>один примірник самої деталі</translation>
    </message>
    <message>
      <source>Hot, repaired on-line</source>
      <extracomment>studies/optimisers/decision_variables/design.py</extracomment>
      <translation>Навант., без зупинки</translation>
    </message>
    <message>
      <source>Cold, repaired on-line</source>
      <extracomment>studies/optimisers/decision_variables/design.py</extracomment>
      <translation>Ненавант., без зупинки</translation>
    </message>
    <message>
      <source>Hot, replaced together</source>
      <extracomment>studies/optimisers/decision_variables/design.py</extracomment>
      <translation>Навант., заміна разом</translation>
    </message>
    <message>
      <source>Cold, replaced together</source>
      <extracomment>studies/optimisers/decision_variables/design.py</extracomment>
      <translation>Ненавант., заміна разом</translation>
    </message>
    <message>
      <source>What to make replaceable</source>
      <extracomment>studies/optimisers/design.py</extracomment>
      <translation>Що зробити замінним</translation>
    </message>
    <message>
      <source>The indicator by which sets are ranked. Only the life-cycle cost counts what the redesigns cost.</source>
      <extracomment>studies/optimisers/design.py</extracomment>
      <translation>Показник, за яким упорядковують набори. Лише вартість життєвого циклу враховує витрати на доопрацювання.</translation>
    </message>
    <message>
      <source>Budget</source>
      <extracomment>studies/optimisers/design.py, studies/optimisers/plan/search.py</extracomment>
      <translation>Бюджет</translation>
    </message>
    <message>
      <source>The most that the redesigns may cost together. Empty: no limit.</source>
      <extracomment>studies/optimisers/design.py</extracomment>
      <translation>Найбільша сумарна вартість доопрацювань. Порожньо: без обмежень.</translation>
    </message>
    <message>
      <source>Designations, with semicolons between them. All of them get the same value.</source>
      <extracomment>studies/optimisers/fields.py</extracomment>
      <translation>Позначення через крапку з комою. Усі вони отримують однакове значення.</translation>
    </message>
    <message>
      <source>Goal</source>
      <extracomment>studies/optimisers/fields.py</extracomment>
      <translation>Мета</translation>
    </message>
    <message>
      <source>The indicator by which candidates are ranked.</source>
      <extracomment>studies/optimisers/fields.py</extracomment>
      <translation>Показник, за яким упорядковуються кандидати.</translation>
    </message>
    <message>
      <source>By age</source>
      <extracomment>studies/optimisers/maintenance.py</extracomment>
      <translation>За ресурсом</translation>
    </message>
    <message>
      <source>How long a planned replacement takes. Empty: as the elements have it.</source>
      <extracomment>studies/optimisers/maintenance.py</extracomment>
      <translation>Скільки триває планова заміна. Порожньо: як задано для елементів.</translation>
    </message>
    <message>
      <source>Cost of a planned replacement's work. Empty: as the elements have it.</source>
      <extracomment>studies/optimisers/maintenance.py</extracomment>
      <translation>Вартість роботи з планової заміни. Порожньо: як задано для елементів.</translation>
    </message>
    <message>
      <source>How long the whole stop lasts. Empty: as the elements have it.</source>
      <extracomment>studies/optimisers/maintenance.py</extracomment>
      <translation>Скільки триває вся зупинка. Порожньо: як задано для елементів.</translation>
    </message>
    <message>
      <source>Cost of the whole stop's work. Empty: as the elements have it.</source>
      <extracomment>studies/optimisers/maintenance.py</extracomment>
      <translation>Вартість усіх робіт за зупинку. Порожньо: як задано для елементів.</translation>
    </message>
    <message>
      <source>How long inspecting one copy takes. Empty: as the elements have it.</source>
      <extracomment>studies/optimisers/maintenance.py</extracomment>
      <translation>Скільки триває огляд одного примірника. Порожньо: як задано для елементів.</translation>
    </message>
    <message>
      <source>Cost of inspecting one copy. Empty: as the elements have it.</source>
      <extracomment>studies/optimisers/maintenance.py</extracomment>
      <translation>Вартість огляду одного примірника. Порожньо: як задано для елементів.</translation>
    </message>
    <message>
      <source>Best maintenance</source>
      <extracomment>studies/optimisers/maintenance.py, summary/optimisers/sections.py</extracomment>
      <translation>Найкраще ТО</translation>
    </message>
    <message>
      <source>Elements of the service</source>
      <extracomment>studies/optimisers/maintenance.py</extracomment>
      <translation>Елементи ТО</translation>
    </message>
    <message>
      <source>The name of a scheduled service, to take all of its elements.</source>
      <extracomment>studies/optimisers/maintenance.py</extracomment>
      <translation>Назва планового ТО, щоб узяти всі його елементи.</translation>
    </message>
    <message>
      <source>Strategy</source>
      <extracomment>studies/optimisers/maintenance.py</extracomment>
      <translation>Стратегія</translation>
    </message>
    <message>
      <source>Compare all</source>
      <extracomment>studies/optimisers/maintenance.py</extracomment>
      <translation>Порівняти всі</translation>
    </message>
    <message>
      <source>Which kinds of maintenance to compare with running to failure.</source>
      <extracomment>studies/optimisers/maintenance.py</extracomment>
      <translation>Які види обслуговування порівняти з роботою до відмови.</translation>
    </message>
    <message>
      <source>Consider only policies that keep the whole object this available. Empty: any.</source>
      <extracomment>studies/optimisers/maintenance.py</extracomment>
      <translation>Розглядати лише режими, що забезпечують таку готовність усього об’єкта. Порожньо: будь-які.</translation>
    </message>
    <message>
      <source>Best plan</source>
      <extracomment>studies/optimisers/plan/search.py, summary/optimisers/sections.py</extracomment>
      <translation>Найкращий план</translation>
    </message>
    <message>
      <source>The most that the plan may add for redesigns, units, spares and crews together. Empty: no limit.</source>
      <extracomment>studies/optimisers/plan/search.py</extracomment>
      <translation>Найбільше, що план може додати на доопрацювання, блоки, запчастини та бригади разом. Порожньо: без обмеження.</translation>
    </message>
    <message>
      <source>Added units</source>
      <extracomment>studies/optimisers/plan/search.py, summary/costs.py</extracomment>
      <translation>Додані блоки</translation>
    </message>
    <message>
      <source>How an element's units work together when it is allowed more than one.</source>
      <extracomment>studies/optimisers/plan/search.py</extracomment>
      <translation>Як працюють разом блоки елемента, коли їх дозволено більше одного.</translation>
    </message>
    <message>
      <source>Use the variants' changes</source>
      <extracomment>studies/optimisers/plan/search.py</extracomment>
      <translation>Брати зміни з варіантів</translation>
    </message>
    <message>
      <source>Turn this off if the variants are conditions to withstand, and not choices.</source>
      <extracomment>studies/optimisers/plan/search.py</extracomment>
      <translation>Вимкніть, якщо варіанти — це умови, які треба витримати, а не вибір.</translation>
    </message>
    <message>
      <source>Service {number}</source>
      <extracomment>studies/optimisers/policies.py</extracomment>
      <translation>ТО {number}</translation>
    </message>
    <message>
      <source>{variant}, other settings</source>
      <extracomment>studies/optimisers/saved.py</extracomment>
      <translation>{variant}, інші параметри</translation>
    </message>
    <message>
      <source>{variant}, exact</source>
      <extracomment>studies/optimisers/saved.py</extracomment>
      <translation>{variant}, точний метод</translation>
    </message>
    <message>
      <source>Spares to stock</source>
      <extracomment>studies/optimisers/spares.py</extracomment>
      <translation>Запас запчастин</translation>
    </message>
    <message>
      <source>Target availability</source>
      <extracomment>studies/optimisers/spares.py</extracomment>
      <translation>Цільова готовність</translation>
    </message>
    <message>
      <source>What the kit must reach. Empty: a tenth more downtime than with unlimited spares.</source>
      <extracomment>studies/optimisers/spares.py</extracomment>
      <translation>Яку готовність має забезпечити комплект. Порожньо: простій на десяту частину більший, ніж за необмеженого запасу.</translation>
    </message>
    <message>
      <source>Or most backorders</source>
      <extracomment>studies/optimisers/spares.py</extracomment>
      <translation>Або найбільший дефіцит</translation>
    </message>
    <message>
      <source>A target for a fleet: the mean number of jobs that wait for a spare, over all stocks and sites.</source>
      <extracomment>studies/optimisers/spares.py</extracomment>
      <translation>Ціль для парку: середня кількість робіт, що чекають на запчастину, за всіма запасами й майданчиками.</translation>
    </message>
    <message>
      <source>Sweep an input</source>
      <extracomment>studies/optimisers/sweep.py</extracomment>
      <translation>Перебір значень</translation>
    </message>
    <message>
      <source>A numeric input of elements, or a setting.</source>
      <extracomment>studies/optimisers/sweep.py</extracomment>
      <translation>Числова величина елементів або параметр.</translation>
    </message>
    <message>
      <source>From</source>
      <extracomment>studies/optimisers/sweep.py</extracomment>
      <translation>Від</translation>
    </message>
    <message>
      <source>The least value. Empty: half of the present one.</source>
      <extracomment>studies/optimisers/sweep.py</extracomment>
      <translation>Найменше значення. Порожньо: половина поточного.</translation>
    </message>
    <message>
      <source>To</source>
      <extracomment>studies/optimisers/sweep.py</extracomment>
      <translation>До</translation>
    </message>
    <message>
      <source>The greatest value. Empty: twice the present one.</source>
      <extracomment>studies/optimisers/sweep.py</extracomment>
      <translation>Найбільше значення. Порожньо: подвоєне поточне.</translation>
    </message>
    <message>
      <source>Points</source>
      <extracomment>studies/optimisers/sweep.py</extracomment>
      <translation>Точок</translation>
    </message>
    <message>
      <source>How many values to try, the two ends included.</source>
      <extracomment>studies/optimisers/sweep.py</extracomment>
      <translation>Скільки значень випробувати, разом з обома крайніми.</translation>
    </message>
    <message>
      <source>Scale</source>
      <extracomment>studies/optimisers/sweep.py, summary/studies/selective_assembly.py</extracomment>
      <translation>Шкала</translation>
    </message>
    <message>
      <source>Linear</source>
      <extracomment>studies/optimisers/sweep.py</extracomment>
      <translation>Лінійна</translation>
    </message>
    <message>
      <source>Logarithmic</source>
      <extracomment>studies/optimisers/sweep.py</extracomment>
      <translation>Логарифмічна</translation>
    </message>
    <message>
      <source>Whether the values lie equal steps or equal ratios apart.</source>
      <extracomment>studies/optimisers/sweep.py</extracomment>
      <translation>Чи мають сусідні значення однакову різницю, чи однакове відношення.</translation>
    </message>
    <message>
      <source>Inputs that matter most</source>
      <extracomment>studies/optimisers/tornado.py</extracomment>
      <translation>Найвпливовіші величини</translation>
    </message>
    <message>
      <source>Move each input by</source>
      <extracomment>studies/optimisers/tornado.py</extracomment>
      <translation>Змінювати на</translation>
    </message>
    <message>
      <source>Each input is tried this much lower and this much higher.</source>
      <extracomment>studies/optimisers/tornado.py</extracomment>
      <translation>Кожну величину буде на стільки зменшено й на стільки збільшено.</translation>
    </message>
    <message>
      <source>Inputs to try</source>
      <extracomment>studies/optimisers/tornado.py</extracomment>
      <translation>Скільки величин</translation>
    </message>
    <message>
      <source>At most this many: those that move the goal most in a quick trial.</source>
      <extracomment>studies/optimisers/tornado.py</extracomment>
      <translation>Не більше за цю кількість: ті, що найдужче змінюють мету в швидкій пробі.</translation>
    </message>
    <message>
      <source>Least cost per hour cₑ</source>
      <extracomment>studies/optimisers/trials.py</extracomment>
      <translation>Мін. вартість години</translation>
    </message>
    <message>
      <source>Greatest MTBF T₀</source>
      <extracomment>studies/optimisers/trials.py</extracomment>
      <translation>Макс. напрацювання T₀</translation>
    </message>
    <message>
      <source>Least MTTR Tᵣ</source>
      <extracomment>studies/optimisers/trials.py</extracomment>
      <translation>Мін. відновлення Тв</translation>
    </message>
    <message>
      <source>Greatest availability</source>
      <extracomment>studies/optimisers/trials.py</extracomment>
      <translation>Макс. готовність</translation>
    </message>
    <message>
      <source>Least life-cycle cost</source>
      <extracomment>studies/optimisers/trials.py</extracomment>
      <translation>Мін. вартість ЖЦ</translation>
    </message>
    <message>
      <source>{requirement}: met</source>
      <extracomment>studies/requirements.py</extracomment>
      <translation>{requirement}: виконано</translation>
    </message>
    <message>
      <source>{requirement}: missed</source>
      <extracomment>studies/requirements.py</extracomment>
      <translation>{requirement}: не виконано</translation>
    </message>
    <message>
      <source>{requirement}: too close to call</source>
      <extracomment>studies/requirements.py</extracomment>
      <translation>{requirement}: на межі</translation>
    </message>
    <message>
      <source>MTBF T₀ ≥ {limit}</source>
      <extracomment>studies/requirements.py</extracomment>
      <translation>Напрацювання T₀ ≥ {limit}</translation>
    </message>
    <message>
      <source>MTTR Tᵣ ≤ {limit}</source>
      <extracomment>studies/requirements.py</extracomment>
      <translation>Відновлення Тв ≤ {limit}</translation>
    </message>
    <message>
      <source>Cost per hour cₑ ≤ {limit}</source>
      <extracomment>studies/requirements.py</extracomment>
      <translation>Вартість години cₑ ≤ {limit}</translation>
    </message>
    <message>
      <source>Availability ≥ {limit}%</source>
      <extracomment>studies/requirements.py</extracomment>
      <translation>Готовність ≥ {limit}%</translation>
    </message>
    <message>
      <source>{verdict} by the roll-up, so run the exact method</source>
      <extracomment>studies/requirements.py</extracomment>
      <translation>{verdict} за зведенням, тож розрахуйте за точним методом</translation>
    </message>
    <message>
      <source>{verdict}, by the exact method</source>
      <extracomment>studies/requirements.py</extracomment>
      <translation>{verdict}, за точним методом</translation>
    </message>
    <message>
      <source>Survival P({time}) ≥ {limit} without repair</source>
      <extracomment>studies/requirements.py</extracomment>
      <translation>Безвідмовність P({time}) ≥ {limit} без ремонту</translation>
    </message>
    <message>
      <source>Selective assembly</source>
      <extracomment>studies/selective_assembly.py</extracomment>
      <translation>Селективне складання</translation>
    </message>
    <message>
      <source>Shares Δ</source>
      <extracomment>studies/selective_assembly.py</extracomment>
      <translation>Частки Δ</translation>
    </message>
    <message>
      <source>The share of the parts in each group, as in “0.2; 0.8”. They sum to 1.</source>
      <extracomment>studies/selective_assembly.py</extracomment>
      <translation>Частка деталей у кожній групі, як-от «0,2; 0,8». Їхня сума дорівнює 1.</translation>
    </message>
    <message>
      <source>Weibull scales a</source>
      <extracomment>studies/selective_assembly.py</extracomment>
      <translation>Масштаби Вейбулла a</translation>
    </message>
    <message>
      <source>The scale of a part's life in each group, as in “10000; 2000”. The gain depends only on their ratios.</source>
      <extracomment>studies/selective_assembly.py</extracomment>
      <translation>Параметр масштабу ресурсу деталі в кожній групі, як-от «10000; 2000». Виграш залежить лише від їхніх відношень.</translation>
    </message>
    <message>
      <source>The shape b that all groups share. The finer the grading, the greater it is.</source>
      <extracomment>studies/selective_assembly.py</extracomment>
      <translation>Параметр форми b, спільний для всіх груп. Що тонше сортування, то він більший.</translation>
    </message>
    <message>
      <source>Parts in series n</source>
      <extracomment>studies/selective_assembly.py</extracomment>
      <translation>Деталей послідовно n</translation>
    </message>
    <message>
      <source>The system fails with the first of this many parts.</source>
      <extracomment>studies/selective_assembly.py</extracomment>
      <translation>Система відмовляє разом із першою з цих деталей.</translation>
    </message>
    <message>
      <source>Mean life at random assembly</source>
      <extracomment>studies/selective_assembly.py</extracomment>
      <translation>Ресурс без селекції</translation>
    </message>
    <message>
      <source>The system's mean life as it is built now. When given, the scales count only as ratios. Empty: the scales are times.</source>
      <extracomment>studies/selective_assembly.py</extracomment>
      <translation>Середній ресурс системи за нинішнього, випадкового складання. Якщо його задано, важать лише відношення масштабів. Порожньо: масштаби є часом.</translation>
    </message>
    <message>
      <source>{id}: random assembly</source>
      <extracomment>studies/selective_assembly_variants.py</extracomment>
      <translation>{id}: випадкове складання</translation>
    </message>
    <message>
      <source>{id}: selective assembly</source>
      <extracomment>studies/selective_assembly_variants.py</extracomment>
      <translation>{id}: селективне складання</translation>
    </message>
    <message>
      <source>No element can have this law. {cause}</source>
      <extracomment>studies/selective_assembly_variants.py</extracomment>
      <translation>Елемент не може мати такого закону. {cause}</translation>
    </message>
    <message>
      <source>For values with no range of their own</source>
      <extracomment>studies/uncertainty/inputs.py</extracomment>
      <translation>Для значень без власного діапазону</translation>
    </message>
    <message>
      <source>Draws</source>
      <extracomment>studies/uncertainty/inputs.py</extracomment>
      <translation>Вибірки</translation>
    </message>
    <message>
      <source>A factor such as x2, or a share such as ±20%. Empty: they are taken as certain.</source>
      <extracomment>studies/uncertainty/inputs.py</extracomment>
      <translation>Множник, як-от ×2, або частка, як-от ±20%. Порожньо: вважаються точними.</translation>
    </message>
    <message>
      <source>Doubt about the inputs</source>
      <extracomment>studies/uncertainty/inputs.py</extracomment>
      <translation>Невизначеність величин</translation>
    </message>
    <message>
      <source>Mean lives</source>
      <extracomment>studies/uncertainty/inputs.py</extracomment>
      <translation>Середні ресурси</translation>
    </message>
    <message>
      <source>Replacement and lead times</source>
      <extracomment>studies/uncertainty/inputs.py</extracomment>
      <translation>Час заміни та постачання</translation>
    </message>
    <message>
      <source>Prices and replacement costs</source>
      <extracomment>studies/uncertainty/inputs.py</extracomment>
      <translation>Ціни та вартість заміни</translation>
    </message>
    <message>
      <source>All</source>
      <extracomment>studies/uncertainty/inputs.py</extracomment>
      <translation>Усі</translation>
    </message>
    <message>
      <source>Current, baseline</source>
      <extracomment>studies/uncertainty/inputs.py</extracomment>
      <translation>Поточний, еталон</translation>
    </message>
    <message>
      <source>The time taken grows with the number of variants.</source>
      <extracomment>studies/uncertainty/inputs.py</extracomment>
      <translation>Тривалість зростає з кількістю варіантів.</translation>
    </message>
    <message>
      <source>A value that a variant changes</source>
      <extracomment>studies/uncertainty/inputs.py</extracomment>
      <translation>Значення, змінене у варіанті</translation>
    </message>
    <message>
      <source>Is drawn on its own</source>
      <extracomment>studies/uncertainty/inputs.py</extracomment>
      <translation>Розігрується окремо</translation>
    </message>
    <message>
      <source>Follows the original</source>
      <extracomment>studies/uncertainty/inputs.py</extracomment>
      <translation>Разом із початковим</translation>
    </message>
    <message>
      <source>On its own suits another part or supplier. Following the original suits a known gain on the same part.</source>
      <extracomment>studies/uncertainty/inputs.py</extracomment>
      <translation>Окремо — для іншої деталі чи постачальника. Разом із початковим — для відомого виграшу на тій самій деталі.</translation>
    </message>
    <message>
      <source>Draws of the inputs</source>
      <extracomment>studies/uncertainty/inputs.py</extracomment>
      <translation>Вибірок величин</translation>
    </message>
    <message>
      <source>More draws fix the ranges and the chances more closely.</source>
      <extracomment>studies/uncertainty/inputs.py</extracomment>
      <translation>Що більше вибірок, то точніші діапазони та ймовірності.</translation>
    </message>
    <message>
      <source>Noise in a draw</source>
      <extracomment>studies/uncertainty/inputs.py</extracomment>
      <translation>Шум у вибірці</translation>
    </message>
    <message>
      <source>The precision aimed at where a draw has to be simulated.</source>
      <extracomment>studies/uncertainty/inputs.py</extracomment>
      <translation>Бажана точність там, де вибірку доводиться моделювати.</translation>
    </message>
    <message>
      <source>Of the draws and the runs. Empty: the project's.</source>
      <extracomment>studies/uncertainty/inputs.py</extracomment>
      <translation>Для вибірок і прогонів. Порожньо: як у проєкті.</translation>
    </message>
    <message>
      <source>{place}, with values drawn from the ranges</source>
      <extracomment>studies/uncertainty/study.py</extracomment>
      <translation>{place}, зі значеннями, розіграними з діапазонів</translation>
    </message>
    <message>
      <source>{time} of calendar time</source>
      <extracomment>summary/basis.py</extracomment>
      <translation>{time} календарного часу</translation>
    </message>
    <message>
      <source>{time} of operation</source>
      <extracomment>summary/basis.py</extracomment>
      <translation>{time} роботи</translation>
    </message>
    <message>
      <source>The figures cover {horizon}, starting with all parts new.</source>
      <extracomment>summary/basis.py</extracomment>
      <translation>Показники охоплюють {horizon}; на початку всі деталі нові.</translation>
    </message>
    <message>
      <source>{horizon} for {names}</source>
      <extracomment>summary/basis.py</extracomment>
      <translation>{horizon} для {names}</translation>
    </message>
    <message>
      <source>All parts start new, and the variants differ in their horizons: {horizons}.</source>
      <extracomment>summary/basis.py</extracomment>
      <translation>На початку всі деталі нові, а горизонти варіантів різні: {horizons}.</translation>
    </message>
    <message>
      <source>stale, blocked</source>
      <extracomment>summary/cautions.py</extracomment>
      <translation>застаріло, є помилки</translation>
    </message>
    <message>
      <source>untyped values: {count}</source>
      <extracomment>summary/cautions.py</extracomment>
      <translation>не введено значень: {count}</translation>
    </message>
    <message>
      <source>warnings: {count}</source>
      <extracomment>summary/cautions.py</extracomment>
      <translation>попереджень: {count}</translation>
    </message>
    <message>
      <source>Depending on the variant, {ids}: {cause}</source>
      <extracomment>summary/cautions.py</extracomment>
      <translation>Залежно від варіанта, {ids}: {cause}</translation>
    </message>
    <message>
      <source>All but {names}</source>
      <extracomment>summary/cautions.py</extracomment>
      <translation>Усі, крім {names}</translation>
    </message>
    <message>
      <source>✗ missed</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>✗ не виконано</translation>
    </message>
    <message>
      <source>? too close</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>? на межі</translation>
    </message>
    <message>
      <source>✓ met</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>✓ виконано</translation>
    </message>
    <message>
      <source>not judged</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>не оцінено</translation>
    </message>
    <message>
      <source>Comparison of variants</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>Порівняння варіантів</translation>
    </message>
    <message>
      <source>Click a row to show it.</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>Клацніть рядок, щоб показати варіант.</translation>
    </message>
    <message>
      <source>What it overrides.</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>Що він перевизначає.</translation>
    </message>
    <message>
      <source>Failing set E₀</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>Відмовляючі E₀</translation>
    </message>
    <message>
      <source>How the lives of assemblies are found.</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>Як визначається ресурс вузлів.</translation>
    </message>
    <message>
      <source>How many failing elements there are.</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>Кількість відмовляючих елементів.</translation>
    </message>
    <message>
      <source>How many runs the figures rest on.</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>На скількох прогонах ґрунтуються показники.</translation>
    </message>
    <message>
      <source>One seed gives the same figures.</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>Те саме зерно дає ті самі числа.</translation>
    </message>
    <message>
      <source>State</source>
      <extracomment>summary/comparison.py, summary/studies/duplication.py</extracomment>
      <translation>Стан</translation>
    </message>
    <message>
      <source>What to bear in mind about the figures.</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>Що слід мати на увазі щодо цих показників.</translation>
    </message>
    <message>
      <source>Whether it meets the requirements that the settings state.</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>Чи відповідає він вимогам, заданим у параметрах.</translation>
    </message>
    <message>
      <source>{indicator}, with its 95% interval.</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>{indicator} із 95% інтервалом.</translation>
    </message>
    <message>
      <source>{symbol} low</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>{symbol}, нижня межа</translation>
    </message>
    <message>
      <source>{symbol} high</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>{symbol}, верхня межа</translation>
    </message>
    <message>
      <source>The change from “{name}”. ≈ 0 is within the intervals.</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>Зміна відносно «{name}». ≈ 0 означає в межах інтервалів.</translation>
    </message>
    <message>
      <source>{change} % from {baseline}</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>{change}, % від {baseline}</translation>
    </message>
    <message>
      <source>This is by the roll-up, which is off. Go by the exact row.</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>Це за зведенням, яке хибить. Спирайтеся на точний рядок.</translation>
    </message>
    <message>
      <source>So small a change may be the roll-up's error. Run the exact method.</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>Така мала зміна може бути похибкою зведення. Розрахуйте за точним методом.</translation>
    </message>
    <message>
      <source>see exact</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>див. точний</translation>
    </message>
    <message>
      <source>running</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>триває</translation>
    </message>
    <message>
      <source>The exact method's figures, which came with the roll-up's in the row above.</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>Значення за точним методом, отримані разом зі зведенням у рядку вище.</translation>
    </message>
    <message>
      <source>go by this</source>
      <extracomment>summary/comparison.py</extracomment>
      <translation>вірте цьому</translation>
    </message>
    <message>
      <source>{measure} better</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>{measure} — краще</translation>
    </message>
    <message>
      <source>no clear change in {measure}</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>{measure} — без явної зміни</translation>
    </message>
    <message>
      <source>“{name}” is shown in detail: none does better against the requirements.</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>Докладно показано варіант «{name}»: жоден не відповідає вимогам краще.</translation>
    </message>
    <message>
      <source>“{name}” is shown in detail: of those that do best against the requirements, none beats it in {measure}.</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>Докладно показано варіант «{name}»: серед тих, що найкраще відповідають вимогам, жоден не перевершує його за показником «{measure}».</translation>
    </message>
    <message>
      <source>“{name}” is shown in detail: none beats it in {measure}.</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>Докладно показано варіант «{name}»: жоден не перевершує його за показником «{measure}».</translation>
    </message>
    <message>
      <source>MTBF {value}</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>напрацювання на відмову {value}</translation>
    </message>
    <message>
      <source>MTTR {value}</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>час відновлення {value}</translation>
    </message>
    <message>
      <source>PFDavg {value}</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>імовірність відмови на запит {value}</translation>
    </message>
    <message>
      <source>unavailability {value}</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>неготовність {value}</translation>
    </message>
    <message>
      <source>availability {value}%</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>готовність {value}%</translation>
    </message>
    <message>
      <source>production {value}% of the demand</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>випуск {value}% попиту</translation>
    </message>
    <message>
      <source>cost per hour {value}</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>вартість години {value}</translation>
    </message>
    <message>
      <source>“{name}”: {figures}.</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>«{name}»: {figures}.</translation>
    </message>
    <message>
      <source>Variants compared: {count}. The runs cannot tell them apart.</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>Порівняно варіантів: {count}. Розрахунок їх не розрізняє.</translation>
    </message>
    <message>
      <source>{names}: {gains} against “{other}”.</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>{names}: {gains} проти варіанта «{other}».</translation>
    </message>
    <message>
      <source>Variants compared: {count}. None is best in everything.</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>Порівняно варіантів: {count}. Жоден не є найкращим у всьому.</translation>
    </message>
    <message>
      <source>Variants compared: {count}. {names} is best: {gains} against “{other}”.</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>Порівняно варіантів: {count}. Найкращий — {names}: {gains} проти варіанта «{other}».</translation>
    </message>
    <message>
      <source>Variants compared: {count}. {names} are level and best: {gains} against “{other}”.</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>Порівняно варіантів: {count}. Однаково найкращі — {names}: {gains} проти варіанта «{other}».</translation>
    </message>
    <message>
      <source>PFDavg</source>
      <extracomment>summary/conclusion.py, summary/indicators.py</extracomment>
      <translation>Відмова на запит</translation>
    </message>
    <message>
      <source>downtime</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>простій</translation>
    </message>
    <message>
      <source>production</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>випуск</translation>
    </message>
    <message>
      <source>life-cycle cost</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>вартість життєвого циклу</translation>
    </message>
    <message>
      <source>cost per hour</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>вартість години</translation>
    </message>
    <message>
      <source>P is calculated as {value}.</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>Розраховане значення P: {value}.</translation>
    </message>
    <message>
      <source>Not every requirement could be judged.</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>Не всі вимоги вдалося оцінити.</translation>
    </message>
    <message>
      <source>Every requirement is met.</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>Усі вимоги виконано.</translation>
    </message>
    <message>
      <source>Every requirement is met by: {names}.</source>
      <extracomment>summary/conclusion.py, summary/studies/compliance.py</extracomment>
      <translation>Усі вимоги виконано у варіантах: {names}.</translation>
    </message>
    <message>
      <source>A requirement is missed by: {names}.</source>
      <extracomment>summary/conclusion.py, summary/studies/compliance.py</extracomment>
      <translation>Є невиконані вимоги у варіантах: {names}.</translation>
    </message>
    <message>
      <source>Too close to a requirement to call: {names}.</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>Надто близько до вимоги, щоб судити: {names}.</translation>
    </message>
    <message>
      <source>Not judged against every requirement: {names}.</source>
      <extracomment>summary/conclusion.py</extracomment>
      <translation>Оцінено не за всіма вимогами: {names}.</translation>
    </message>
    <message>
      <source>Purchase</source>
      <extracomment>summary/costs.py</extracomment>
      <translation>Придбання</translation>
    </message>
    <message>
      <source>Redesigns</source>
      <extracomment>summary/costs.py, summary/optimisers/design.py</extracomment>
      <translation>Доопрацювання</translation>
    </message>
    <message>
      <source>Wages</source>
      <extracomment>summary/costs.py</extracomment>
      <translation>Оплата праці</translation>
    </message>
    <message>
      <source>Total</source>
      <extracomment>summary/costs.py</extracomment>
      <translation>Разом</translation>
    </message>
    <message>
      <source>Count</source>
      <extracomment>summary/costs.py</extracomment>
      <translation>Кількість</translation>
    </message>
    <message>
      <source>Downtime</source>
      <extracomment>summary/costs.py, summary/weak_spots.py</extracomment>
      <translation>Простій</translation>
    </message>
    <message>
      <source>Cost</source>
      <extracomment>summary/costs.py, summary/optimisers/design.py, summary/timeline.py, summary/weak_spots.py, ui/optimisers/design.py</extracomment>
      <translation>Вартість</translation>
    </message>
    <message>
      <source>Downtime and cost by cause</source>
      <extracomment>summary/costs.py</extracomment>
      <translation>Простій і витрати за причинами</translation>
    </message>
    <message>
      <source>Share, %</source>
      <extracomment>summary/costs.py, summary/studies/compliance.py</extracomment>
      <translation>Частка, %</translation>
    </message>
    <message>
      <source>Years of operation: {years}, discounted at {rate}% a year.</source>
      <extracomment>summary/costs.py</extracomment>
      <translation>Років експлуатації: {years}. Вартість життєвого циклу (ЖЦ) дисконтовано за ставкою {rate}% на рік.</translation>
    </message>
    <message>
      <source>Upkeep is replacements, tests and inspections. A change that has no price counts as free.</source>
      <extracomment>summary/costs.py</extracomment>
      <translation>Обслуговування — це заміни, перевірки й огляди. Зміна без ціни вважається безкоштовною.</translation>
    </message>
    <message>
      <source>Chances</source>
      <extracomment>summary/cut_sets.py</extracomment>
      <translation>Імовірності</translation>
    </message>
    <message>
      <source>Without repair</source>
      <extracomment>summary/cut_sets.py</extracomment>
      <translation>Без відновлення</translation>
    </message>
    <message>
      <source>With repair, long run</source>
      <extracomment>summary/cut_sets.py</extracomment>
      <translation>З відновленням</translation>
    </message>
    <message>
      <source>Of having failed by a time, or of being under repair at any one moment.</source>
      <extracomment>summary/cut_sets.py</extracomment>
      <translation>Імовірності відмовити до заданого часу або перебувати в ремонті в довільний момент.</translation>
    </message>
    <message>
      <source>The running time without repair. Empty: the requirement's time, or a year.</source>
      <extracomment>summary/cut_sets.py</extracomment>
      <translation>Напрацювання без відновлення. Порожньо: час із вимоги або рік.</translation>
    </message>
    <message>
      <source>Sets listed</source>
      <extracomment>summary/cut_sets.py</extracomment>
      <translation>Перерізів у списку</translation>
    </message>
    <message>
      <source>How many of the likeliest cut sets to list. All of them are counted.</source>
      <extracomment>summary/cut_sets.py</extracomment>
      <translation>Скільки найімовірніших перерізів показати. Підраховано буде всі.</translation>
    </message>
    <message>
      <source>Unavailability: {chance}.</source>
      <extracomment>summary/cut_sets.py</extracomment>
      <translation>Неготовність: {chance}.</translation>
    </message>
    <message>
      <source>With nothing repaired, the chance of failing within {time} is {chance}.</source>
      <extracomment>summary/cut_sets.py</extracomment>
      <translation>Без ремонту ймовірність відмови за {time} дорівнює {chance}.</translation>
    </message>
    <message>
      <source>Minimal cut sets: {count}. Elements whose every copy is a single point of failure: {singles}.</source>
      <extracomment>summary/cut_sets.py</extracomment>
      <translation>Мінімальних перерізів: {count}. Елементів, кожен примірник яких є єдиною точкою відмови: {singles}.</translation>
    </message>
    <message>
      <source>The likeliest cut sets</source>
      <extracomment>summary/cut_sets.py, ui/results/cut_sets_page.py</extracomment>
      <translation>Найімовірніші перерізи</translation>
    </message>
    <message>
      <source>Failed together</source>
      <extracomment>summary/cut_sets.py</extracomment>
      <translation>Відмовили разом</translation>
    </message>
    <message>
      <source>Size of the set</source>
      <extracomment>summary/cut_sets.py</extracomment>
      <translation>Розмір перерізу</translation>
    </message>
    <message>
      <source>Note</source>
      <extracomment>summary/cut_sets.py</extracomment>
      <translation>Примітка</translation>
    </message>
    <message>
      <source>Birnbaum</source>
      <extracomment>summary/cut_sets.py</extracomment>
      <translation>Бірнбаум</translation>
    </message>
    <message>
      <source>Criticality</source>
      <extracomment>summary/cut_sets.py</extracomment>
      <translation>Критичність</translation>
    </message>
    <message>
      <source>Fussell–Vesely</source>
      <extracomment>summary/cut_sets.py</extracomment>
      <translation>Фассел–Веселі</translation>
    </message>
    <message>
      <source>RAW</source>
      <extracomment>summary/cut_sets.py</extracomment>
      <translation>RAW</translation>
    </message>
    <message>
      <source>RRW</source>
      <extracomment>summary/cut_sets.py</extracomment>
      <translation>RRW</translation>
    </message>
    <message>
      <source>Importance of one copy</source>
      <extracomment>summary/cut_sets.py, ui/results/cut_sets_page.py</extracomment>
      <translation>Значущість одного примірника</translation>
    </message>
    <message>
      <source>single point</source>
      <extracomment>summary/cut_sets.py</extracomment>
      <translation>одинична точка</translation>
    </message>
    <message>
      <source>one of {count} alike</source>
      <extracomment>summary/cut_sets.py</extracomment>
      <translation>один із подібних: {count}</translation>
    </message>
    <message>
      <source>Common cause “{name}”</source>
      <extracomment>summary/cut_sets.py</extracomment>
      <translation>Спільна причина «{name}»</translation>
    </message>
    <message>
      <source>{element}: all its branches</source>
      <extracomment>summary/cut_sets.py</extracomment>
      <translation>{element}: усі його гілки</translation>
    </message>
    <message>
      <source>MTBF T₀</source>
      <extracomment>summary/indicators.py</extracomment>
      <translation>Напрацювання T₀</translation>
    </message>
    <message>
      <source>Mean time between failures</source>
      <extracomment>summary/indicators.py</extracomment>
      <translation>Середнє напрацювання на відмову</translation>
    </message>
    <message>
      <source>MTBF change</source>
      <extracomment>summary/indicators.py</extracomment>
      <translation>Зміна напрацювання</translation>
    </message>
    <message>
      <source>MTTR Tᵣ</source>
      <extracomment>summary/indicators.py</extracomment>
      <translation>Відновлення Тв</translation>
    </message>
    <message>
      <source>Mean time to repair</source>
      <extracomment>summary/indicators.py</extracomment>
      <translation>Середній час відновлення</translation>
    </message>
    <message>
      <source>MTTR change</source>
      <extracomment>summary/indicators.py</extracomment>
      <translation>Зміна відновлення</translation>
    </message>
    <message>
      <source>Cost per hour cₑ</source>
      <extracomment>summary/indicators.py</extracomment>
      <translation>Вартість години cₑ</translation>
    </message>
    <message>
      <source>Cost per operating hour</source>
      <extracomment>summary/indicators.py</extracomment>
      <translation>Питома вартість експлуатації</translation>
    </message>
    <message>
      <source>Cost change</source>
      <extracomment>summary/indicators.py</extracomment>
      <translation>Зміна вартості</translation>
    </message>
    <message>
      <source>Availability</source>
      <extracomment>summary/indicators.py, summary/studies/duplication.py, summary/studies/uncertainty.py</extracomment>
      <translation>Коефіцієнт готовності</translation>
    </message>
    <message>
      <source>Availability A, %</source>
      <extracomment>summary/indicators.py</extracomment>
      <translation>Готовність Кг, %</translation>
    </message>
    <message>
      <source>Unavailability</source>
      <extracomment>summary/indicators.py, summary/studies/uncertainty.py</extracomment>
      <translation>Неготовність</translation>
    </message>
    <message>
      <source>Share of the time out of operation</source>
      <extracomment>summary/indicators.py</extracomment>
      <translation>Частка часу поза роботою</translation>
    </message>
    <message>
      <source>Downtime change</source>
      <extracomment>summary/indicators.py</extracomment>
      <translation>Зміна простою</translation>
    </message>
    <message>
      <source>Unavailability, PFDavg</source>
      <extracomment>summary/indicators.py</extracomment>
      <translation>Відмова на запит</translation>
    </message>
    <message>
      <source>Mean probability of failure on demand</source>
      <extracomment>summary/indicators.py</extracomment>
      <translation>Середня ймовірність відмови на запит</translation>
    </message>
    <message>
      <source>PFDavg change</source>
      <extracomment>summary/indicators.py</extracomment>
      <translation>Зміна ймовірності</translation>
    </message>
    <message>
      <source>Production</source>
      <extracomment>summary/indicators.py</extracomment>
      <translation>Випуск</translation>
    </message>
    <message>
      <source>Production, %</source>
      <extracomment>summary/indicators.py</extracomment>
      <translation>Випуск, %</translation>
    </message>
    <message>
      <source>Production availability: mean output over demand</source>
      <extracomment>summary/indicators.py</extracomment>
      <translation>Виробнича готовність: середній випуск до попиту</translation>
    </message>
    <message>
      <source>Survival without repair</source>
      <extracomment>summary/input_previews.py</extracomment>
      <translation>Безвідмовність без відновлення</translation>
    </message>
    <message>
      <source>9 times in 10, between {low} and {high}.</source>
      <extracomment>summary/input_previews.py</extracomment>
      <translation>У 9 випадках із 10 — від {low} до {high}.</translation>
    </message>
    <message>
      <source>9 times in 10, all lives inside are {low} to {high} times as long.</source>
      <extracomment>summary/input_previews.py</extracomment>
      <translation>У 9 випадках із 10 множник усіх ресурсів усередині — від {low} до {high}.</translation>
    </message>
    <message>
      <source>Exact: the object is down with the chance {chance}</source>
      <extracomment>summary/instant_estimate.py</extracomment>
      <translation>Точно: об’єкт непрацездатний з імовірністю {chance}</translation>
    </message>
    <message>
      <source>No instant estimate. {reason}</source>
      <extracomment>summary/instant_estimate.py</extracomment>
      <translation>Експрес-оцінки немає. {reason}</translation>
    </message>
    <message>
      <source>Instant estimate over {horizon} from new: MTBF ≈ {mtbf}, MTTR ≈ {mttr}, cost ≈ {cost} per hour</source>
      <extracomment>summary/instant_estimate.py</extracomment>
      <translation>Експрес-оцінка нового об’єкта за {horizon}: напрацювання ≈ {mtbf}, відновлення ≈ {mttr}, вартість години ≈ {cost}</translation>
    </message>
    <message>
      <source>{estimate} (by the roll-up, which may be far off)</source>
      <extracomment>summary/instant_estimate.py</extracomment>
      <translation>{estimate} (за зведенням, яке може сильно хибити)</translation>
    </message>
    <message>
      <source>Exact, in the long run: the object practically never stops.</source>
      <extracomment>summary/instant_estimate.py</extracomment>
      <translation>Точно, в усталеному режимі: об’єкт практично ніколи не зупиняється.</translation>
    </message>
    <message>
      <source>Exact, in the long run: PFDavg {down}, availability {up}, failures {frequency}, MTBF {mtbf}, MTTR {mttr}</source>
      <extracomment>summary/instant_estimate.py</extracomment>
      <translation>Точно, в усталеному режимі: PFDavg {down}, готовність {up}, відмов {frequency}, напрацювання {mtbf}, відновлення {mttr}</translation>
    </message>
    <message>
      <source>Exact, in the long run: unavailability {down}, availability {up}, failures {frequency}, MTBF {mtbf}, MTTR {mttr}</source>
      <extracomment>summary/instant_estimate.py</extracomment>
      <translation>Точно, в усталеному режимі: неготовність {down}, готовність {up}, відмов {frequency}, напрацювання {mtbf}, відновлення {mttr}</translation>
    </message>
    <message>
      <source>Redesign {names}, for {money}.</source>
      <extracomment>summary/optimisers/design.py</extracomment>
      <translation>Доопрацювати: {names}. Вартість: {money}.</translation>
    </message>
    <message>
      <source>No redesign within the budget is shown to pay within the horizon.</source>
      <extracomment>summary/optimisers/design.py</extracomment>
      <translation>Для жодного доопрацювання в межах бюджету не показано, що воно окупиться в межах горизонту.</translation>
    </message>
    <message>
      <source>No redesign within the budget makes a significant improvement.</source>
      <extracomment>summary/optimisers/design.py</extracomment>
      <translation>Жодне доопрацювання в межах бюджету не дає значущого поліпшення.</translation>
    </message>
    <message>
      <source>Each change alone, the best first</source>
      <extracomment>summary/optimisers/design.py</extracomment>
      <translation>Кожна зміна окремо, від найкращої</translation>
    </message>
    <message>
      <source>What each chosen change adds to the others</source>
      <extracomment>summary/optimisers/design.py</extracomment>
      <translation>Що кожна вибрана зміна додає до решти</translation>
    </message>
    <message>
      <source>On fresh random numbers</source>
      <extracomment>summary/optimisers/design.py, summary/optimisers/plan.py, summary/optimisers/spares.py</extracomment>
      <translation>На нових випадкових числах</translation>
    </message>
    <message>
      <source>Each change alone</source>
      <extracomment>summary/optimisers/design.py</extracomment>
      <translation>Кожна зміна окремо</translation>
    </message>
    <message>
      <source>What money buys</source>
      <extracomment>summary/optimisers/design.py</extracomment>
      <translation>Віддача від витрат</translation>
    </message>
    <message>
      <source>Cost of the redesigns</source>
      <extracomment>summary/optimisers/design.py</extracomment>
      <translation>Вартість доопрацювань</translation>
    </message>
    <message>
      <source>Best set for the money</source>
      <extracomment>summary/optimisers/design.py</extracomment>
      <translation>Найкращий набір за ці кошти</translation>
    </message>
    <message>
      <source>Chosen</source>
      <extracomment>summary/optimisers/design.py, summary/optimisers/maintenance.py, summary/optimisers/spares.py</extracomment>
      <translation>Вибрано</translation>
    </message>
    <message>
      <source>Design</source>
      <extracomment>summary/optimisers/design.py</extracomment>
      <translation>Конструкція</translation>
    </message>
    <message>
      <source>Within the horizon it saves {saving}, for an outlay of {money}.</source>
      <extracomment>summary/optimisers/design.py</extracomment>
      <translation>У межах горизонту заощадження становить {saving}, а витрати — {money}.</translation>
    </message>
    <message>
      <source>It does not pay within the horizon: it saves {saving}, for an outlay of {money}.</source>
      <extracomment>summary/optimisers/design.py</extracomment>
      <translation>Це не окупається в межах горизонту: заощадження становить {saving}, а витрати — {money}.</translation>
    </message>
    <message>
      <source>It pays for itself in {time} of operation.</source>
      <extracomment>summary/optimisers/design.py</extracomment>
      <translation>Воно окупиться за {time} напрацювання.</translation>
    </message>
    <message>
      <source>{name} may not pay within the horizon: it saves {saving} and costs {money}.</source>
      <extracomment>summary/optimisers/design.py</extracomment>
      <translation>Доопрацювання елемента {name} може не окупитися в межах горизонту: воно заощаджує {saving}, а коштує {money}.</translation>
    </message>
    <message>
      <source>{name} does not pay within the horizon: it saves {saving} and costs {money}.</source>
      <extracomment>summary/optimisers/design.py</extracomment>
      <translation>Доопрацювання елемента {name} не окупається в межах горизонту: воно заощаджує {saving}, а коштує {money}.</translation>
    </message>
    <message>
      <source>Unsure</source>
      <extracomment>summary/optimisers/design.py</extracomment>
      <translation>Невідомо</translation>
    </message>
    <message>
      <source>No redesign</source>
      <extracomment>summary/optimisers/design.py</extracomment>
      <translation>Без доопрацювань</translation>
    </message>
    <message>
      <source>Pays</source>
      <extracomment>summary/optimisers/design.py</extracomment>
      <translation>Окупається</translation>
    </message>
    <message>
      <source>Replace at age {hours}</source>
      <extracomment>summary/optimisers/maintenance.py</extracomment>
      <translation>Заміна після {hours}</translation>
    </message>
    <message>
      <source>Service every {hours}</source>
      <extracomment>summary/optimisers/maintenance.py</extracomment>
      <translation>ТО кожні {hours}</translation>
    </message>
    <message>
      <source>Inspect every {hours}, replace at wear {threshold}</source>
      <extracomment>summary/optimisers/maintenance.py</extracomment>
      <translation>Огляд кожні {hours}, заміна за зносу {threshold}</translation>
    </message>
    <message>
      <source>Run to failure</source>
      <extracomment>summary/optimisers/maintenance.py</extracomment>
      <translation>Робота до відмови</translation>
    </message>
    <message>
      <source>As it is now</source>
      <extracomment>summary/optimisers/maintenance.py, summary/optimisers/plan.py, summary/optimisers/spares.py, summary/optimisers/wording.py</extracomment>
      <translation>Як зараз</translation>
    </message>
    <message>
      <source>No policy keeps availability at {least}%. The nearest: {policy}, with {value}%.</source>
      <extracomment>summary/optimisers/maintenance.py</extracomment>
      <translation>Жоден режим не забезпечує готовності {least}%. Найближчий: {policy}, готовність {value}%.</translation>
    </message>
    <message>
      <source>Keep the present policy: none that may be advised is shown to cost less.</source>
      <extracomment>summary/optimisers/maintenance.py</extracomment>
      <translation>Залиште теперішню стратегію: для жодної з тих, які можна рекомендувати, не показано меншої вартості.</translation>
    </message>
    <message>
      <source>Running to failure is best, at {cost} per hour: no maintenance tried costs significantly less.</source>
      <extracomment>summary/optimisers/maintenance.py</extracomment>
      <translation>Найкраще працювати до відмови, це коштує {cost} за годину: жоден випробуваний режим ТО не є значуще дешевшим.</translation>
    </message>
    <message>
      <source>Running to failure is best, at {cost} per hour: no maintenance tried that keeps the least availability costs significantly less.</source>
      <extracomment>summary/optimisers/maintenance.py</extracomment>
      <translation>Найкраще працювати до відмови, це коштує {cost} за годину: жоден випробуваний режим ТО, що забезпечує потрібну готовність, не є значуще дешевшим.</translation>
    </message>
    <message>
      <source>The best policy that may be advised: {policy}.</source>
      <extracomment>summary/optimisers/maintenance.py</extracomment>
      <translation>Найкраща стратегія, яку можна рекомендувати: {policy}.</translation>
    </message>
    <message>
      <source>The cheapest policy with availability of at least {least}%: {policy}.</source>
      <extracomment>summary/optimisers/maintenance.py</extracomment>
      <translation>Найдешевший режим із готовністю щонайменше {least}%: {policy}.</translation>
    </message>
    <message>
      <source>The cheapest policy: {policy}.</source>
      <extracomment>summary/optimisers/maintenance.py</extracomment>
      <translation>Найдешевший режим: {policy}.</translation>
    </message>
    <message>
      <source>Compared with running to failure. {figures}</source>
      <extracomment>summary/optimisers/maintenance.py</extracomment>
      <translation>Порівняння з роботою до відмови. {figures}</translation>
    </message>
    <message>
      <source>Maintained: {names}. The figures are the whole object's.</source>
      <extracomment>summary/optimisers/maintenance.py</extracomment>
      <translation>Обслуговуються: {names}. Показники стосуються всього об’єкта.</translation>
    </message>
    <message>
      <source>The strategies side by side, on fresh random numbers</source>
      <extracomment>summary/optimisers/maintenance.py</extracomment>
      <translation>Порівняння стратегій на нових випадкових числах</translation>
    </message>
    <message>
      <source>Policy</source>
      <extracomment>summary/optimisers/maintenance.py</extracomment>
      <translation>Режим</translation>
    </message>
    <message>
      <source>Cost against interval</source>
      <extracomment>summary/optimisers/maintenance.py</extracomment>
      <translation>Вартість і періодичність</translation>
    </message>
    <message>
      <source>Availability against interval</source>
      <extracomment>summary/optimisers/maintenance.py</extracomment>
      <translation>Готовність і періодичність</translation>
    </message>
    <message>
      <source>Inspection at wear {threshold}</source>
      <extracomment>summary/optimisers/maintenance.py</extracomment>
      <translation>Огляд, поріг зносу {threshold}</translation>
    </message>
    <message>
      <source>Age or interval</source>
      <extracomment>summary/optimisers/maintenance.py</extracomment>
      <translation>Вік або періодичність</translation>
    </message>
    <message>
      <source>Further steps, in the table: {count}.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Інших кроків у таблиці: {count}.</translation>
    </message>
    <message>
      <source>Further steps: {count}. The table lists up to {limit} steps.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Інших кроків: {count}. Найбільше кроків у таблиці: {limit}.</translation>
    </message>
    <message>
      <source>Each step's figures hold only with all the other steps taken. They do not add up, and do not apply to a step that is taken alone.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Показники кожного кроку чинні лише разом з усіма іншими кроками. Вони не додаються і не стосуються кроку, зробленого окремо.</translation>
    </message>
    <message>
      <source>An outlay below 0 is wages or stock that are saved over the whole horizon. The budget counts it against the other outlays.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Витрати, менші за 0, — це заощаджена за весь горизонт оплата праці або вартість запасу. Бюджет враховує їх проти інших витрат.</translation>
    </message>
    <message>
      <source>Requirements met: {names}.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Виконані вимоги: {names}.</translation>
    </message>
    <message>
      <source>Plan</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>План</translation>
    </message>
    <message>
      <source>This plan</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Цей план</translation>
    </message>
    <message>
      <source>Step {number}</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Крок {number}</translation>
    </message>
    <message>
      <source>Further steps, listed in the full plan: {count}.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Подальших кроків, наведених у повному плані: {count}.</translation>
    </message>
    <message>
      <source>No plan is shown to meet the requirements.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Для жодного плану не доведено, що він виконує вимоги.</translation>
    </message>
    <message>
      <source>No plan was found that meets the requirements.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Не знайдено плану, що виконує вимоги.</translation>
    </message>
    <message>
      <source>No plan was found that meets the requirements within the budget of {money}.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Не знайдено плану, що виконує вимоги в межах бюджету {money}.</translation>
    </message>
    <message>
      <source>The nearest is below.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Найближчий наведено нижче.</translation>
    </message>
    <message>
      <source>No change comes nearer.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Жодна зміна до них не наближає.</translation>
    </message>
    <message>
      <source>No change that could be tried is shown to lower the life-cycle cost.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Для жодної зі змін, які вдалося випробувати, не доведено, що вона знижує вартість ЖЦ.</translation>
    </message>
    <message>
      <source>None of the changes that may be advised is shown to lower the life-cycle cost.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Для жодної зі змін, які можна рекомендувати, не показано зниження вартості життєвого циклу.</translation>
    </message>
    <message>
      <source>Leave it as it is: no change is shown to lower the life-cycle cost.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Залиште як є: для жодної зміни не доведено, що вона знижує вартість ЖЦ.</translation>
    </message>
    <message>
      <source>Meeting the requirements adds {gain} to the life-cycle cost.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Виконання вимог додає до вартості ЖЦ {gain}.</translation>
    </message>
    <message>
      <source>The plan lowers the life-cycle cost by {gain}.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>План знижує вартість ЖЦ на {gain}.</translation>
    </message>
    <message>
      <source>That is after an outlay of {money}.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Це вже з урахуванням вкладень {money}.</translation>
    </message>
    <message>
      <source>That includes an outlay of {money}.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Сюди входять вкладення {money}.</translation>
    </message>
    <message>
      <source>As it is now, the design misses: {names}.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>У нинішньому вигляді об’єкт не виконує вимог: {names}.</translation>
    </message>
    <message>
      <source>Still missed: {names}.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Залишається невиконаним: {names}.</translation>
    </message>
    <message>
      <source>Too close to call in these runs: {names}.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Надто близько до межі для цих прогонів: {names}.</translation>
    </message>
    <message>
      <source>A budget of {money} would meet them.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Щоб їх виконати, вистачило б бюджету {money}.</translation>
    </message>
    <message>
      <source>{number}. {step}. Outlay {money}; adds {loss} in all, for the requirements.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>{number}. {step}. Вкладення {money}; заради вимог додає загалом {loss}.</translation>
    </message>
    <message>
      <source>{number}. {step}. Outlay {money}; net gain {gain}.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>{number}. {step}. Вкладення {money}; чистий виграш {gain}.</translation>
    </message>
    <message>
      <source>Nothing was found that beats the variant “{name}”.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Не знайдено нічого кращого за варіант «{name}».</translation>
    </message>
    <message>
      <source>The best of the variants, “{name}”, has a life-cycle cost of {value}.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Найкращий із варіантів, «{name}», має вартість життєвого циклу {value}.</translation>
    </message>
    <message>
      <source>Another plan</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Інший план</translation>
    </message>
    <message>
      <source>No.</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>№</translation>
    </message>
    <message>
      <source>Outlay</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Вкладення</translation>
    </message>
    <message>
      <source>Net gain</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Чистий виграш</translation>
    </message>
    <message>
      <source>Availability, points</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Готовність, в. п.</translation>
    </message>
    <message>
      <source>What each step adds once all the others are taken</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Що додає кожен крок, коли всі інші вже зроблено</translation>
    </message>
    <message>
      <source>Step</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Крок</translation>
    </message>
    <message>
      <source>Least cost found</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Найменша знайдена вартість</translation>
    </message>
    <message>
      <source>Cost against availability</source>
      <extracomment>summary/optimisers/plan.py</extracomment>
      <translation>Вартість залежно від готовності</translation>
    </message>
    <message>
      <source>Best redesign</source>
      <extracomment>summary/optimisers/sections.py</extracomment>
      <translation>Найкраще доопрацювання</translation>
    </message>
    <message>
      <source>Best spares</source>
      <extracomment>summary/optimisers/sections.py</extracomment>
      <translation>Найкращий запас</translation>
    </message>
    <message>
      <source>Best of the sweep</source>
      <extracomment>summary/optimisers/sections.py</extracomment>
      <translation>Найкраще з перебору</translation>
    </message>
    <message>
      <source>Best single step</source>
      <extracomment>summary/optimisers/sections.py</extracomment>
      <translation>Найкращий окремий крок</translation>
    </message>
    <message>
      <source>Variant: {name}. {method}</source>
      <extracomment>summary/optimisers/sections.py</extracomment>
      <translation>Варіант: {name}. {method}</translation>
    </message>
    <message>
      <source>Kept as the variant “{name}”. Compare it with “{parent}”, which has the same method and settings as the search.</source>
      <extracomment>summary/optimisers/sections.py</extracomment>
      <translation>Збережено як варіант «{name}». Порівнюйте його з варіантом «{parent}», який має ті самі метод і параметри, що й пошук.</translation>
    </message>
    <message>
      <source>Kept as the variant “{name}”, built on “{parent}”.</source>
      <extracomment>summary/optimisers/sections.py</extracomment>
      <translation>Збережено як варіант «{name}» на основі «{parent}».</translation>
    </message>
    <message>
      <source>The added units are held by new assemblies, which change nothing in the other variants: {names}.</source>
      <extracomment>summary/optimisers/sections.py</extracomment>
      <translation>Додані блоки вміщено в нові вузли, які нічого не змінюють в інших варіантах: {names}.</translation>
    </message>
    <message>
      <source>As it is now, for {money}</source>
      <extracomment>summary/optimisers/spares.py</extracomment>
      <translation>Як зараз, за {money}</translation>
    </message>
    <message>
      <source>As it is now, with unlimited stocks</source>
      <extracomment>summary/optimisers/spares.py</extracomment>
      <translation>Як зараз, з необмеженими запасами</translation>
    </message>
    <message>
      <source>This kit, for {money}</source>
      <extracomment>summary/optimisers/spares.py</extracomment>
      <translation>Цей комплект, за {money}</translation>
    </message>
    <message>
      <source>Unlimited spares</source>
      <extracomment>summary/optimisers/spares.py</extracomment>
      <translation>Необмежений запас</translation>
    </message>
    <message>
      <source>Kit</source>
      <extracomment>summary/optimisers/spares.py</extracomment>
      <translation>Комплект</translation>
    </message>
    <message>
      <source>Availability against the cost of the stock</source>
      <extracomment>summary/optimisers/spares.py</extracomment>
      <translation>Готовність і вартість запасу</translation>
    </message>
    <message>
      <source>Backorders against the cost of the stock</source>
      <extracomment>summary/optimisers/spares.py</extracomment>
      <translation>Дефіцит залежно від вартості запасу</translation>
    </message>
    <message>
      <source>Near the target</source>
      <extracomment>summary/optimisers/spares.py</extracomment>
      <translation>Поблизу цілі</translation>
    </message>
    <message>
      <source>The cheapest kit found for {target}% costs {money} and gives {value}%. Unlimited spares give {unlimited}%.</source>
      <extracomment>summary/optimisers/spares.py</extracomment>
      <translation>Найдешевший знайдений комплект для {target}% коштує {money} і дає {value}%. Необмежений запас дає {unlimited}%.</translation>
    </message>
    <message>
      <source>{target}% is out of reach: even unlimited spares give {unlimited}%. The kit below costs {money} and comes close to that.</source>
      <extracomment>summary/optimisers/spares.py</extracomment>
      <translation>Готовність {target}% недосяжна: навіть необмежений запас дає {unlimited}%. Наведений нижче комплект коштує {money} і наближається до цього.</translation>
    </message>
    <message>
      <source>The runs are too few to show that any kit reaches {target}%, though unlimited spares give {unlimited}%. The kit below costs {money} and should come close to that.</source>
      <extracomment>summary/optimisers/spares.py</extracomment>
      <translation>Прогонів замало, щоб показати, що якийсь комплект досягає {target}%, хоча необмежений запас дає {unlimited}%. Комплект нижче коштує {money} і має наблизитися до цього.</translation>
    </message>
    <message>
      <source>No kit is sure to reach {target}%: even unlimited spares give {unlimited}%. The kit below costs {money} and comes close to that.</source>
      <extracomment>summary/optimisers/spares.py</extracomment>
      <translation>Жоден комплект не гарантує {target}%: навіть необмежений запас дає {unlimited}%. Наведений нижче комплект коштує {money} і наближається до цього.</translation>
    </message>
    <message>
      <source>The cheapest kit found for at most {target} backorders costs {money} and gives {value}.</source>
      <extracomment>summary/optimisers/spares.py</extracomment>
      <translation>Найдешевший знайдений комплект для дефіциту не більше {target} коштує {money} і дає {value}.</translation>
    </message>
    <message>
      <source>The runs are too few to show that any kit has at most {target} backorders. The kit below costs {money} and gives {value}.</source>
      <extracomment>summary/optimisers/spares.py</extracomment>
      <translation>Прогонів замало, щоб довести, що якийсь комплект дає дефіцит не більше {target}. Комплект нижче коштує {money} і дає {value}.</translation>
    </message>
    <message>
      <source>Best kit for the money</source>
      <extracomment>summary/optimisers/spares.py</extracomment>
      <translation>Найкращий комплект за ці кошти</translation>
    </message>
    <message>
      <source>Target</source>
      <extracomment>summary/optimisers/spares.py</extracomment>
      <translation>Ціль</translation>
    </message>
    <message>
      <source>Cost of the stock</source>
      <extracomment>summary/optimisers/spares.py</extracomment>
      <translation>Вартість запасу</translation>
    </message>
    <message>
      <source>unlimited</source>
      <extracomment>summary/optimisers/spares.py</extracomment>
      <translation>без обмежень</translation>
    </message>
    <message>
      <source>Now</source>
      <extracomment>summary/optimisers/spares.py, ui/files/merge_dialog.py</extracomment>
      <translation>Зараз</translation>
    </message>
    <message>
      <source>At the depot</source>
      <extracomment>summary/optimisers/spares.py, summary/resources.py</extracomment>
      <translation>На складі</translation>
    </message>
    <message>
      <source>Now at the depot</source>
      <extracomment>summary/optimisers/spares.py</extracomment>
      <translation>Зараз на складі</translation>
    </message>
    <message>
      <source>The kit</source>
      <extracomment>summary/optimisers/spares.py</extracomment>
      <translation>Склад комплекту</translation>
    </message>
    <message>
      <source>redesign for replacement in {new}, not {old}</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>доопрацювати для заміни за {new} замість {old}</translation>
    </message>
    <message>
      <source>make it replaceable in {new}</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>зробити замінним за {new}</translation>
    </message>
    <message>
      <source>replace at the age of {new}, not {old}</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>замінювати за ресурсом {new} замість {old}</translation>
    </message>
    <message>
      <source>replace at the age of {new}</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>замінювати за ресурсом {new}</translation>
    </message>
    <message>
      <source>a planned replacement takes {new}</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>планова заміна триває {new}</translation>
    </message>
    <message>
      <source>replace in the service “{new}”</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>замінювати під час ТО «{new}»</translation>
    </message>
    <message>
      <source>service every {new}, not {old}</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>ТО через {new} замість {old}</translation>
    </message>
    <message>
      <source>service every {new}</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>ТО через {new}</translation>
    </message>
    <message>
      <source>inspect every {new}, not {old}</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>оглядати через {new} замість {old}</translation>
    </message>
    <message>
      <source>inspect every {new}</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>оглядати через {new}</translation>
    </message>
    <message>
      <source>replace at a wear of {new}</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>замінювати за зносу {new}</translation>
    </message>
    <message>
      <source>test every {new}, not {old}</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>перевіряти через {new} замість {old}</translation>
    </message>
    <message>
      <source>test every {new}</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>перевіряти через {new}</translation>
    </message>
    <message>
      <source>first at {new}</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>уперше через {new}</translation>
    </message>
    <message>
      <source>keep {new} in stock, not {old}</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>тримати в запасі {new} замість {old}</translation>
    </message>
    <message>
      <source>keep {new} in stock</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>тримати в запасі {new}</translation>
    </message>
    <message>
      <source>keep {new} at the depot, not {old}</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>тримати на складі {new} замість {old}</translation>
    </message>
    <message>
      <source>keep {new} at the depot</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>тримати на складі {new}</translation>
    </message>
    <message>
      <source>a crew of {new}, not {old}</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>розмір бригади {new} замість {old}</translation>
    </message>
    <message>
      <source>a crew of {new}</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>розмір бригади {new}</translation>
    </message>
    <message>
      <source>{new} units, not {old}</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>блоків: {new} замість {old}</translation>
    </message>
    <message>
      <source>{new} units</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>блоків: {new}</translation>
    </message>
    <message>
      <source>{new} copies, not {old}</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>примірників: {new} замість {old}</translation>
    </message>
    <message>
      <source>{new} copies</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>примірників: {new}</translation>
    </message>
    <message>
      <source>run to failure</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>працювати до відмови</translation>
    </message>
    <message>
      <source>hot redundancy</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>навантажений резерв</translation>
    </message>
    <message>
      <source>cold redundancy</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>ненавантажений резерв</translation>
    </message>
    <message>
      <source>repair on-line</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>ремонтувати без зупинки</translation>
    </message>
    <message>
      <source>leave out</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>вилучити</translation>
    </message>
    <message>
      <source>{count} units in parallel, each repaired on its own</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>паралельних блоків: {count}, кожен ремонтують окремо</translation>
    </message>
    <message>
      <source>{count} units, of which one runs and the rest stand by</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>блоків: {count}, один працює, а решта в резерві</translation>
    </message>
    <message>
      <source>{step} (from “{name}”)</source>
      <extracomment>summary/optimisers/steps.py</extracomment>
      <translation>{step} (з варіанта «{name}»)</translation>
    </message>
    <message>
      <source>The best value tried: {change}.</source>
      <extracomment>summary/optimisers/sweep.py</extracomment>
      <translation>Найкраще з випробуваних значень: {change}.</translation>
    </message>
    <message>
      <source>Compared with the present value. {figures}</source>
      <extracomment>summary/optimisers/sweep.py</extracomment>
      <translation>Порівняння з поточним значенням. {figures}</translation>
    </message>
    <message>
      <source>Each value tried</source>
      <extracomment>summary/optimisers/sweep.py</extracomment>
      <translation>Випробувані значення</translation>
    </message>
    <message>
      <source>What matters most: {inputs}.</source>
      <extracomment>summary/optimisers/sweep.py</extracomment>
      <translation>Найбільше впливають: {inputs}.</translation>
    </message>
    <message>
      <source>No input tried makes a significant difference.</source>
      <extracomment>summary/optimisers/sweep.py</extracomment>
      <translation>Жодна з випробуваних величин не має значущого впливу.</translation>
    </message>
    <message>
      <source>The best single step: {change}.</source>
      <extracomment>summary/optimisers/sweep.py</extracomment>
      <translation>Найкращий окремий крок: {change}.</translation>
    </message>
    <message>
      <source>Inputs moved by {step}% each way: {count}.</source>
      <extracomment>summary/optimisers/sweep.py</extracomment>
      <translation>Величин, змінених на {step}% в обидва боки: {count}.</translation>
    </message>
    <message>
      <source>{step}% lower</source>
      <extracomment>summary/optimisers/sweep.py</extracomment>
      <translation>На {step}% менше</translation>
    </message>
    <message>
      <source>{step}% higher</source>
      <extracomment>summary/optimisers/sweep.py</extracomment>
      <translation>На {step}% більше</translation>
    </message>
    <message>
      <source>{input} of {elements}</source>
      <extracomment>summary/optimisers/sweep.py</extracomment>
      <translation>{input}: {elements}</translation>
    </message>
    <message>
      <source>Backorders</source>
      <extracomment>summary/optimisers/wording.py, summary/resources.py</extracomment>
      <translation>Дефіцит</translation>
    </message>
    <message>
      <source>Change in MTBF</source>
      <extracomment>summary/optimisers/wording.py</extracomment>
      <translation>Зміна напрацювання</translation>
    </message>
    <message>
      <source>Change in MTTR</source>
      <extracomment>summary/optimisers/wording.py</extracomment>
      <translation>Зміна часу відновлення</translation>
    </message>
    <message>
      <source>Change in cost per hour</source>
      <extracomment>summary/optimisers/wording.py</extracomment>
      <translation>Зміна вартості години</translation>
    </message>
    <message>
      <source>Change in availability, points</source>
      <extracomment>summary/optimisers/wording.py</extracomment>
      <translation>Зміна готовності, в. п.</translation>
    </message>
    <message>
      <source>Change in life-cycle cost</source>
      <extracomment>summary/optimisers/wording.py</extracomment>
      <translation>Зміна вартості ЖЦ</translation>
    </message>
    <message>
      <source>MTBF is {value} against {reference}, a paired difference of {difference}.</source>
      <extracomment>summary/optimisers/wording.py</extracomment>
      <translation>Напрацювання на відмову становить {value} проти {reference}, парна різниця — {difference}.</translation>
    </message>
    <message>
      <source>MTTR is {value} against {reference}, a paired difference of {difference}.</source>
      <extracomment>summary/optimisers/wording.py</extracomment>
      <translation>Час відновлення становить {value} проти {reference}, парна різниця — {difference}.</translation>
    </message>
    <message>
      <source>The cost per hour is {value} against {reference}, a paired difference of {difference}.</source>
      <extracomment>summary/optimisers/wording.py</extracomment>
      <translation>Питома вартість становить {value} проти {reference}, парна різниця {difference}.</translation>
    </message>
    <message>
      <source>Availability is {value}% against {reference}%, a paired difference of {difference} points.</source>
      <extracomment>summary/optimisers/wording.py</extracomment>
      <translation>Готовність становить {value}% проти {reference}%, парна різниця {difference} в. п.</translation>
    </message>
    <message>
      <source>The life-cycle cost is {value} against {reference}, a paired difference of {difference}.</source>
      <extracomment>summary/optimisers/wording.py</extracomment>
      <translation>Вартість життєвого циклу становить {value} проти {reference}, парна різниця {difference}.</translation>
    </message>
    <message>
      <source>Method: {method}. Figures are means with 95% intervals. Candidates tried on common random numbers: {tried}; runs of each: {runs}; runs to confirm on fresh numbers: {fresh}.</source>
      <extracomment>summary/optimisers/wording.py</extracomment>
      <translation>Метод: {method}. Показники — середні з 95% інтервалами. Кандидатів, випробуваних на спільних випадкових числах: {tried}; прогонів на кожного: {runs}; прогонів для підтвердження на нових числах: {fresh}.</translation>
    </message>
    <message>
      <source>Paired change</source>
      <extracomment>summary/optimisers/wording.py</extracomment>
      <translation>Парна різниця</translation>
    </message>
    <message>
      <source>The parts of the life-cycle cost</source>
      <extracomment>summary/optimisers/wording.py</extracomment>
      <translation>Складові вартості життєвого циклу</translation>
    </message>
    <message>
      <source>Operating or calendar time</source>
      <extracomment>summary/plots.py</extracomment>
      <translation>Напрацювання або календарний час</translation>
    </message>
    <message>
      <source>Failure flow</source>
      <extracomment>summary/plots.py</extracomment>
      <translation>Потік відмов</translation>
    </message>
    <message>
      <source>Cumulative cost</source>
      <extracomment>summary/plots.py</extracomment>
      <translation>Накопичені витрати</translation>
    </message>
    <message>
      <source>Mean cost</source>
      <extracomment>summary/plots.py</extracomment>
      <translation>Середні витрати</translation>
    </message>
    <message>
      <source>Total cost over the horizon</source>
      <extracomment>summary/plots.py</extracomment>
      <translation>Сумарні витрати за горизонт</translation>
    </message>
    <message>
      <source>Share of runs, %</source>
      <extracomment>summary/plots.py</extracomment>
      <translation>Частка прогонів, %</translation>
    </message>
    <message>
      <source>Distribution of total cost: {variant}</source>
      <extracomment>summary/plots.py</extracomment>
      <translation>Розподіл сумарних витрат: {variant}</translation>
    </message>
    <message>
      <source>Runs that cost no more: {variant}</source>
      <extracomment>summary/plots.py</extracomment>
      <translation>Прогони не дорожчі за суму: {variant}</translation>
    </message>
    <message>
      <source>{name} (stale)</source>
      <extracomment>summary/plots.py</extracomment>
      <translation>{name} (застаріло)</translation>
    </message>
    <message>
      <source>Reliability without repair</source>
      <extracomment>summary/reliability.py</extracomment>
      <translation>Надійність без відновлення</translation>
    </message>
    <message>
      <source>The running time to survive. Empty: a round time near half the mean life.</source>
      <extracomment>summary/reliability.py</extracomment>
      <translation>Час, який треба пропрацювати без відмови. Порожньо: кругле значення близько половини середнього ресурсу.</translation>
    </message>
    <message>
      <source>Survival γ</source>
      <extracomment>summary/reliability.py</extracomment>
      <translation>Безвідмовність γ</translation>
    </message>
    <message>
      <source>The γ-percent life is the time survived with this probability.</source>
      <extracomment>summary/reliability.py</extracomment>
      <translation>Гамма-відсотковий ресурс — напрацювання, якого досягають без відмови з цією ймовірністю.</translation>
    </message>
    <message>
      <source>Age</source>
      <extracomment>summary/reliability.py</extracomment>
      <translation>Вік</translation>
    </message>
    <message>
      <source>The age reached without failure, for the residual life. Empty: the time above.</source>
      <extracomment>summary/reliability.py</extracomment>
      <translation>Вік, досягнутий без відмови, для залишкового ресурсу. Порожньо: час, заданий вище.</translation>
    </message>
    <message>
      <source>Survival P({time})</source>
      <extracomment>summary/reliability.py, summary/studies/conditions.py</extracomment>
      <translation>Безвідмовність P({time})</translation>
    </message>
    <message>
      <source>Failure 1 − P</source>
      <extracomment>summary/reliability.py</extracomment>
      <translation>Відмова 1 − P</translation>
    </message>
    <message>
      <source>{gamma}% life</source>
      <extracomment>summary/reliability.py</extracomment>
      <translation>{gamma}% ресурс</translation>
    </message>
    <message>
      <source>Residual life at {age}</source>
      <extracomment>summary/reliability.py</extracomment>
      <translation>Залишок після {age}</translation>
    </message>
    <message>
      <source>fails before that age</source>
      <extracomment>summary/reliability.py</extracomment>
      <translation>відмовляє раніше за цей вік</translation>
    </message>
    <message>
      <source>Both methods</source>
      <extracomment>summary/reliability.py</extracomment>
      <translation>Обидва методи</translation>
    </message>
    <message>
      <source>The object in “{name}”, without repair.</source>
      <extracomment>summary/reliability.py</extracomment>
      <translation>Об’єкт у варіанті «{name}», без відновлення.</translation>
    </message>
    <message>
      <source>One copy of {element} in “{name}”, without repair.</source>
      <extracomment>summary/reliability.py</extracomment>
      <translation>Один примірник елемента {element} у варіанті «{name}», без відновлення.</translation>
    </message>
    <message>
      <source>Survival</source>
      <extracomment>summary/reliability.py, summary/studies/design_requirement.py, summary/studies/fit_charts.py, summary/studies/selective_assembly.py</extracomment>
      <translation>Безвідмовність</translation>
    </message>
    <message>
      <source>Density</source>
      <extracomment>summary/reliability.py</extracomment>
      <translation>Щільність</translation>
    </message>
    <message>
      <source>Hazard</source>
      <extracomment>summary/reliability.py</extracomment>
      <translation>Інтенсивність відмов</translation>
    </message>
    <message>
      <source>Stocks</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Запаси</translation>
    </message>
    <message>
      <source>Chance of a stock-out</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Імовірність вичерпання запасу</translation>
    </message>
    <message>
      <source>Chance, %</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Імовірність, %</translation>
    </message>
    <message>
      <source>No stock is limited, so the object never waits for a spare.</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Жоден запас не обмежено, тож об’єкт ніколи не чекає на запчастину.</translation>
    </message>
    <message>
      <source>Others: {count}</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Інші: {count}</translation>
    </message>
    <message>
      <source>Spares used</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Витрата запчастин</translation>
    </message>
    <message>
      <source>New ones fitted</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Установлено нових</translation>
    </message>
    <message>
      <source>Spares: {variant}</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Запчастини: {variant}</translation>
    </message>
    <message>
      <source>Crews: {variant}</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Бригади: {variant}</translation>
    </message>
    <message>
      <source>No crew is named, so no job waits for one.</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Бригад не вказано, тож жодна робота на них не чекає.</translation>
    </message>
    <message>
      <source>Load is the share of a crew's time spent on jobs. A job waits if it is ready before the crew is free; the mean wait is over all jobs.</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Завантаження — частка часу бригади, зайнята роботами. Робота чекає, якщо готова раніше, ніж звільниться бригада; середнє очікування пораховано за всіма роботами.</translation>
    </message>
    <message>
      <source>Jobs wait longest for the crew “{name}”: {share}% of them wait, {hours} each.</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Найдовше роботи чекають на бригаду «{name}»: чекає {share}% робіт, кожна {hours}.</translation>
    </message>
    <message>
      <source>Load of the crews</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Завантаження бригад</translation>
    </message>
    <message>
      <source>Load, %</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Завантаження, %</translation>
    </message>
    <message>
      <source>Crews</source>
      <extracomment>summary/resources.py, ui/results/pages.py</extracomment>
      <translation>Бригади</translation>
    </message>
    <message>
      <source>Stock-out is the chance of at least one wait for a spare within the horizon.</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Вичерпання — це ймовірність хоча б одного очікування запчастини в межах горизонту.</translation>
    </message>
    <message>
      <source>Backorders are the mean number of jobs waiting for that spare.</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Дефіцит — середня кількість робіт, що чекають на цю запчастину.</translation>
    </message>
    <message>
      <source>The spares are those of each site. The other figures are over all sites.</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Запчастини наведено для кожного майданчика, решту показників — для всіх разом.</translation>
    </message>
    <message>
      <source>Sites</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Майданчиків</translation>
    </message>
    <message>
      <source>no limit</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>без обмеження</translation>
    </message>
    <message>
      <source>Used</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Витрачено</translation>
    </message>
    <message>
      <source>Waited for, %</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Чекали, %</translation>
    </message>
    <message>
      <source>Stock-out, %</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Вичерпання, %</translation>
    </message>
    <message>
      <source>Size</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Розмір</translation>
    </message>
    <message>
      <source>Jobs</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Робіт</translation>
    </message>
    <message>
      <source>Jobs in hand</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Робіт одночасно</translation>
    </message>
    <message>
      <source>Jobs that waited, %</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Чекало робіт, %</translation>
    </message>
    <message>
      <source>Mean wait</source>
      <extracomment>summary/resources.py</extracomment>
      <translation>Середнє очікування</translation>
    </message>
    <message>
      <source>Results: {variant}</source>
      <extracomment>summary/result_details.py</extracomment>
      <translation>Результати: {variant}</translation>
    </message>
    <message>
      <source>Spares used and costs: {variant}</source>
      <extracomment>summary/result_details.py</extracomment>
      <translation>Використані запчастини й витрати: {variant}</translation>
    </message>
    <message>
      <source>met</source>
      <extracomment>summary/studies/compliance.py</extracomment>
      <translation>виконано</translation>
    </message>
    <message>
      <source>missed</source>
      <extracomment>summary/studies/compliance.py</extracomment>
      <translation>не виконано</translation>
    </message>
    <message>
      <source>too close to call</source>
      <extracomment>summary/studies/compliance.py, summary/studies/uncertainty.py</extracomment>
      <translation>на межі</translation>
    </message>
    <message>
      <source>{variant}: shares of the cumulative hazard</source>
      <extracomment>summary/studies/compliance.py</extracomment>
      <translation>{variant}: частки накопиченої інтенсивності відмов</translation>
    </message>
    <message>
      <source>{variant}: shares of the failures</source>
      <extracomment>summary/studies/compliance.py</extracomment>
      <translation>{variant}: частки відмов</translation>
    </message>
    <message>
      <source>{variant}: shares of the downtime</source>
      <extracomment>summary/studies/compliance.py</extracomment>
      <translation>{variant}: частки простою</translation>
    </message>
    <message>
      <source>{variant}: shares of the cost</source>
      <extracomment>summary/studies/compliance.py</extracomment>
      <translation>{variant}: частки витрат</translation>
    </message>
    <message>
      <source>Requirement</source>
      <extracomment>summary/studies/compliance.py</extracomment>
      <translation>Вимога</translation>
    </message>
    <message>
      <source>Found</source>
      <extracomment>summary/studies/compliance.py</extracomment>
      <translation>Отримано</translation>
    </message>
    <message>
      <source>Verdict</source>
      <extracomment>summary/studies/compliance.py</extracomment>
      <translation>Висновок</translation>
    </message>
    <message>
      <source>Verdicts</source>
      <extracomment>summary/studies/compliance.py</extracomment>
      <translation>Висновки</translation>
    </message>
    <message>
      <source>Too close to call, until more runs narrow the intervals: {names}.</source>
      <extracomment>summary/studies/compliance.py</extracomment>
      <translation>На межі, доки додаткові прогони не звузять інтервали: {names}.</translation>
    </message>
    <message>
      <source>Not judged yet: {names}. P needs its running time and complete failure laws; the others need an up-to-date run.</source>
      <extracomment>summary/studies/compliance.py</extracomment>
      <translation>Ще не оцінено: {names}. Для P потрібні час роботи й повністю задані закони відмов, для решти — актуальний розрахунок.</translation>
    </message>
    <message>
      <source>no failure seen</source>
      <extracomment>summary/studies/compliance.py</extracomment>
      <translation>відмов не було</translation>
    </message>
    <message>
      <source>“{variant}” misses {requirement}. The largest share, {share}%, is that of {element}.</source>
      <extracomment>summary/studies/compliance.py</extracomment>
      <translation>Варіант «{variant}» не виконує вимоги {requirement}. Найбільша частка, {share}%, припадає на елемент {element}.</translation>
    </message>
    <message>
      <source>Largest inside it</source>
      <extracomment>summary/studies/compliance.py</extracomment>
      <translation>Найбільше в ньому</translation>
    </message>
    <message>
      <source>Type factors from your own data or standards, as in “heat = 1.5; dust = 1.2”. A factor of 2 halves the mean life of every part under the element.</source>
      <extracomment>summary/studies/conditions.py</extracomment>
      <translation>Введіть коефіцієнти з власних даних або стандартів, як-от «спека = 1,5; пил = 1,2». Коефіцієнт 2 удвічі зменшує середній ресурс кожної деталі елемента.</translation>
    </message>
    <message>
      <source>With no factors, {element} has a mean life of {mean_life}, and runs {time} without failure with probability {survival}.</source>
      <extracomment>summary/studies/conditions.py</extracomment>
      <translation>Без коефіцієнтів елемент {element} має середній ресурс {mean_life} і безвідмовно працює {time} з імовірністю {survival}.</translation>
    </message>
    <message>
      <source>The factors take the mean life of {element} from {nominal} to {mean_life}, and its probability of running {time} without failure from {before} to {survival}.</source>
      <extracomment>summary/studies/conditions.py</extracomment>
      <translation>Коефіцієнти змінюють середній ресурс елемента {element} з {nominal} до {mean_life}, а ймовірність безвідмовної роботи протягом {time} — з {before} до {survival}.</translation>
    </message>
    <message>
      <source>Conditions</source>
      <extracomment>summary/studies/conditions.py</extracomment>
      <translation>Умови</translation>
    </message>
    <message>
      <source>Life of {element} without repair</source>
      <extracomment>summary/studies/conditions.py</extracomment>
      <translation>Ресурс без відновлення: {element}</translation>
    </message>
    <message>
      <source>Survival of {element}</source>
      <extracomment>summary/studies/conditions.py</extracomment>
      <translation>Безвідмовність: {element}</translation>
    </message>
    <message>
      <source>Factors in the project</source>
      <extracomment>summary/studies/conditions.py</extracomment>
      <translation>Коефіцієнти в проєкті</translation>
    </message>
    <message>
      <source>To run {time} without failure with probability {probability}, the design needs a mean life of {mean_life} ({law}, ν = {variation}).</source>
      <extracomment>summary/studies/design_requirement.py</extracomment>
      <translation>Щоб безвідмовно працювати {time} з імовірністю {probability}, виріб повинен мати середній ресурс {mean_life} ({law}, ν = {variation}).</translation>
    </message>
    <message>
      <source>With a mean life of {mean_life} ({law}, ν = {variation}), it runs {time} without failure with probability {probability}.</source>
      <extracomment>summary/studies/design_requirement.py</extracomment>
      <translation>За середнього ресурсу {mean_life} ({law}, ν = {variation}) імовірність безвідмовної роботи протягом {time} становить {probability}.</translation>
    </message>
    <message>
      <source>With a mean life of {mean_life} ({law}, ν = {variation}), it runs without failure for {time} with probability {probability}.</source>
      <extracomment>summary/studies/design_requirement.py</extracomment>
      <translation>За середнього ресурсу {mean_life} ({law}, ν = {variation}) виріб з імовірністю {probability} безвідмовно працює {time}.</translation>
    </message>
    <message>
      <source>With no ageing (the exponential law) it would need {mean_life}.</source>
      <extracomment>summary/studies/design_requirement.py</extracomment>
      <translation>Без старіння (експоненційний закон) знадобилося б {mean_life}.</translation>
    </message>
    <message>
      <source>With no ageing (the exponential law) that would be {probability}.</source>
      <extracomment>summary/studies/design_requirement.py</extracomment>
      <translation>Без старіння (експоненційний закон) було б {probability}.</translation>
    </message>
    <message>
      <source>With no ageing (the exponential law) that would be {time}.</source>
      <extracomment>summary/studies/design_requirement.py</extracomment>
      <translation>Без старіння (експоненційний закон) було б {time}.</translation>
    </message>
    <message>
      <source>Give a Weibull shape or a variation to see what ageing changes.</source>
      <extracomment>summary/studies/design_requirement.py</extracomment>
      <translation>Задайте параметр форми Вейбулла або коефіцієнт варіації, щоб побачити вплив старіння.</translation>
    </message>
    <message>
      <source>The article's T for the shape α = {shape} is {article_t}. It is in hours to the power α, and is not a mean life: that Weibull law's is {mean_life}.</source>
      <extracomment>summary/studies/design_requirement.py</extracomment>
      <translation>Величина T зі статті для форми α = {shape} дорівнює {article_t}. Вона вимірюється в годинах у степені α і не є середнім ресурсом: для цього закону Вейбулла він становить {mean_life}.</translation>
    </message>
    <message>
      <source>Article's T, hours to the power α</source>
      <extracomment>summary/studies/design_requirement.py</extracomment>
      <translation>T зі статті, години в степені α</translation>
    </message>
    <message>
      <source>By each law</source>
      <extracomment>summary/studies/design_requirement.py</extracomment>
      <translation>За кожним законом</translation>
    </message>
    <message>
      <source>What ageing changes</source>
      <extracomment>summary/studies/design_requirement.py</extracomment>
      <translation>Вплив старіння</translation>
    </message>
    <message>
      <source>Variation ν (lower is stronger ageing)</source>
      <extracomment>summary/studies/design_requirement.py</extracomment>
      <translation>Коеф. варіації ν (менший — сильніше старіння)</translation>
    </message>
    <message>
      <source>never fails</source>
      <extracomment>summary/studies/duplication.py</extracomment>
      <translation>не відмовляє</translation>
    </message>
    <message>
      <source>Its availability is {now} at {at} and {final} in the long run; without a reserve, {now_alone} and {final_alone}.</source>
      <extracomment>summary/studies/duplication.py</extracomment>
      <translation>Коефіцієнт готовності пари — {now} у момент {at} і {final} в усталеному режимі; без резерву — {now_alone} і {final_alone}.</translation>
    </message>
    <message>
      <source>Between {since} and {at}, both units are sound for {hours} on average.</source>
      <extracomment>summary/studies/duplication.py</extracomment>
      <translation>Від {since} до {at} обидва блоки справні в середньому {hours}.</translation>
    </message>
    <message>
      <source>What the reserve gives</source>
      <extracomment>summary/studies/duplication.py</extracomment>
      <translation>Що дає резерв</translation>
    </message>
    <message>
      <source>Indicator</source>
      <extracomment>summary/studies/duplication.py, summary/studies/uncertainty.py</extracomment>
      <translation>Показник</translation>
    </message>
    <message>
      <source>With a reserve</source>
      <extracomment>summary/studies/duplication.py</extracomment>
      <translation>З резервом</translation>
    </message>
    <message>
      <source>Without a reserve</source>
      <extracomment>summary/studies/duplication.py</extracomment>
      <translation>Без резерву</translation>
    </message>
    <message>
      <source>Mean time to failure</source>
      <extracomment>summary/studies/duplication.py</extracomment>
      <translation>Середнє напрацювання до відмови</translation>
    </message>
    <message>
      <source>Availability at {at}</source>
      <extracomment>summary/studies/duplication.py</extracomment>
      <translation>Готовність у момент {at}</translation>
    </message>
    <message>
      <source>Availability in the long run</source>
      <extracomment>summary/studies/duplication.py</extracomment>
      <translation>Усталена готовність</translation>
    </message>
    <message>
      <source>Time fully sound from {since} to {at}</source>
      <extracomment>summary/studies/duplication.py</extracomment>
      <translation>Час повної справності від {since} до {at}</translation>
    </message>
    <message>
      <source>State probabilities</source>
      <extracomment>summary/studies/duplication.py</extracomment>
      <translation>Імовірності станів</translation>
    </message>
    <message>
      <source>At {at}</source>
      <extracomment>summary/studies/duplication.py</extracomment>
      <translation>У момент {at}</translation>
    </message>
    <message>
      <source>In the long run</source>
      <extracomment>summary/studies/duplication.py</extracomment>
      <translation>Усталене значення</translation>
    </message>
    <message>
      <source>With a damage or failure rate of 0, the pair never fails.</source>
      <extracomment>summary/studies/duplication.py</extracomment>
      <translation>Якщо інтенсивність пошкоджень або відмов дорівнює 0, пара не відмовляє.</translation>
    </message>
    <message>
      <source>The pair first fails after {life} on average: {gain} times the {alone} of the main unit without a reserve.</source>
      <extracomment>summary/studies/duplication.py</extracomment>
      <translation>Пара вперше відмовляє в середньому через {life}, а основний блок без резерву — через {alone}. Кратність виграшу: {gain}.</translation>
    </message>
    <message>
      <source>Rates</source>
      <extracomment>summary/studies/duplication.py</extracomment>
      <translation>Інтенсивності</translation>
    </message>
    <message>
      <source>Rate</source>
      <extracomment>summary/studies/duplication.py</extracomment>
      <translation>Інтенсивність</translation>
    </message>
    <message>
      <source>Transition</source>
      <extracomment>summary/studies/duplication.py</extracomment>
      <translation>Перехід</translation>
    </message>
    <message>
      <source>{law}, with its 95% band</source>
      <extracomment>summary/studies/fit_charts.py</extracomment>
      <translation>{law}, зі смугою 95%</translation>
    </message>
    <message>
      <source>Observed</source>
      <extracomment>summary/studies/fit_charts.py</extracomment>
      <translation>Спостережено</translation>
    </message>
    <message>
      <source>Probability plot: Weibull paper</source>
      <extracomment>summary/studies/fit_charts.py</extracomment>
      <translation>Імовірнісний папір Вейбулла</translation>
    </message>
    <message>
      <source>Probability plot: lognormal paper</source>
      <extracomment>summary/studies/fit_charts.py</extracomment>
      <translation>Логнормальний імовірнісний папір</translation>
    </message>
    <message>
      <source>Age, {unit}</source>
      <extracomment>summary/studies/fit_charts.py</extracomment>
      <translation>Вік, {unit}</translation>
    </message>
    <message>
      <source>Failed, %</source>
      <extracomment>summary/studies/fit_charts.py</extracomment>
      <translation>Відмовило, %</translation>
    </message>
    <message>
      <source>Turnbull</source>
      <extracomment>summary/studies/fit_charts.py</extracomment>
      <translation>Тернбулл</translation>
    </message>
    <message>
      <source>Kaplan–Meier</source>
      <extracomment>summary/studies/fit_charts.py</extracomment>
      <translation>Каплан — Меєр</translation>
    </message>
    <message>
      <source>{law}, lower bound</source>
      <extracomment>summary/studies/fit_charts.py</extracomment>
      <translation>{law}, нижня межа</translation>
    </message>
    <message>
      <source>Survival of those that reached the age {age}</source>
      <extracomment>summary/studies/fit_charts.py</extracomment>
      <translation>Безвідмовність тих, що досягли віку {age}</translation>
    </message>
    <message>
      <source>Power-law process</source>
      <extracomment>summary/studies/fit_charts.py</extracomment>
      <translation>Степеневий процес</translation>
    </message>
    <message>
      <source>Unit's age, {unit}</source>
      <extracomment>summary/studies/fit_charts.py</extracomment>
      <translation>Вік виробу, {unit}</translation>
    </message>
    <message>
      <source>Failures of one unit so far</source>
      <extracomment>summary/studies/fit_charts.py</extracomment>
      <translation>Накопичені відмови одного виробу</translation>
    </message>
    <message>
      <source>Mean number</source>
      <extracomment>summary/studies/fit_charts.py</extracomment>
      <translation>Середня кількість</translation>
    </message>
    <message>
      <source>the data's own unit</source>
      <extracomment>summary/studies/fit_sentences.py</extracomment>
      <translation>в одиницях даних</translation>
    </message>
    <message>
      <source>fixed</source>
      <extracomment>summary/studies/fit_sentences.py</extracomment>
      <translation>зафіксовано</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <extracomment>summary/studies/fit_sentences.py</extracomment>
      <translation>{low}–{high}</translation>
    </message>
    <message>
      <source>{low} or more</source>
      <extracomment>summary/studies/fit_sentences.py</extracomment>
      <translation>{low} або більше</translation>
    </message>
    <message>
      <source>{high} or less</source>
      <extracomment>summary/studies/fit_sentences.py</extracomment>
      <translation>{high} або менше</translation>
    </message>
    <message>
      <source>no limits</source>
      <extracomment>summary/studies/fit_sentences.py</extracomment>
      <translation>без меж</translation>
    </message>
    <message>
      <source>Lives: {count}; failed: {failed}; still running: {running}; entered late: {late}.</source>
      <extracomment>summary/studies/fit_sentences.py</extracomment>
      <translation>Спостережень: {count}; відмов: {failed}; ще працюють: {running}; із пізнім початком: {late}.</translation>
    </message>
    <message>
      <source>Failures known only to lie between two ages: {count}.</source>
      <extracomment>summary/studies/fit_sentences.py</extracomment>
      <translation>Відмов, про які відомо лише, що вони сталися між двома значеннями віку: {count}.</translation>
    </message>
    <message>
      <source>For a part that wears, hold ν or the Weibull shape fixed.</source>
      <extracomment>summary/studies/fit_sentences.py</extracomment>
      <translation>Для деталі, що зношується, зафіксуйте ν або форму Вейбулла.</translation>
    </message>
    <message>
      <source>Nothing failed. With 95% confidence the mean life is at least {mean_life} ({unit}), if the law is {law} with ν = {variation}.</source>
      <extracomment>summary/studies/fit_sentences.py</extracomment>
      <translation>Відмов не було. З довірчою ймовірністю 95% середній ресурс не менший за {mean_life} ({unit}), якщо закон — {law} з ν = {variation}.</translation>
    </message>
    <message>
      <source>{law}: the mean life is {mean_life} ({unit}; 95% interval: {interval}), with ν = {variation}.</source>
      <extracomment>summary/studies/fit_sentences.py</extracomment>
      <translation>{law}: середній ресурс {mean_life} ({unit}; 95% інтервал: {interval}), ν = {variation}.</translation>
    </message>
    <message>
      <source>That is {life}.</source>
      <extracomment>summary/studies/fit_sentences.py</extracomment>
      <translation>Це {life}.</translation>
    </message>
    <message>
      <source>The shape β is {shape} ({interval}), and the scale η is {scale}.</source>
      <extracomment>summary/studies/fit_sentences.py</extracomment>
      <translation>Форма β = {shape} ({interval}), масштаб η = {scale}.</translation>
    </message>
    <message>
      <source>The least AIC is that of {law}, but the data hardly tell it from: {rivals}.</source>
      <extracomment>summary/studies/fit_sentences.py</extracomment>
      <translation>Найменший AIC має закон «{law}», але дані майже не відрізняють його від інших: {rivals}.</translation>
    </message>
    <message>
      <source>By AIC, {law} fits best.</source>
      <extracomment>summary/studies/fit_sentences.py</extracomment>
      <translation>За AIC найкраще підходить закон «{law}».</translation>
    </message>
    <message>
      <source>The laws are fitted to the lives between repairs, each taken to renew what failed. Units: {count}.</source>
      <extracomment>summary/studies/fit_sentences.py</extracomment>
      <translation>Закони оцінено за напрацюваннями між ремонтами; вважається, що кожен ремонт оновлює те, що відмовило. Виробів: {count}.</translation>
    </message>
    <message>
      <source>No change of these lives with the unit's age is seen (p = {p}).</source>
      <extracomment>summary/studies/fit_sentences.py</extracomment>
      <translation>Зміни цих напрацювань з віком виробу не видно (p = {p}).</translation>
    </message>
    <message>
      <source>Laplace's test against a constant failure rate: U = {score}, p = {p}.</source>
      <extracomment>summary/studies/fit_sentences.py</extracomment>
      <translation>Критерій Лапласа проти сталої інтенсивності відмов: U = {score}, p = {p}.</translation>
    </message>
    <message>
      <source>Power-law process: β = {shape} (95% interval: {interval}; above 1, failures come ever faster), η = {scale}. At the age {age} it gives a failure every {between} ({unit}).</source>
      <extracomment>summary/studies/fit_sentences.py</extracomment>
      <translation>Степеневий процес: β = {shape} (інтервал 95%: {interval}; понад 1 відмови частішають), η = {scale}. У віці {age} він дає відмову кожні {between} ({unit}).</translation>
    </message>
    <message>
      <source>“{name}”. {sentence}</source>
      <extracomment>summary/studies/life_data.py</extracomment>
      <translation>«{name}». {sentence}</translation>
    </message>
    <message>
      <source>{law}, {life} a copy</source>
      <extracomment>summary/studies/life_data.py</extracomment>
      <translation>{law}, {life} на примірник</translation>
    </message>
    <message>
      <source>Parts</source>
      <extracomment>summary/studies/life_data.py</extracomment>
      <translation>Деталі</translation>
    </message>
    <message>
      <source>What they get</source>
      <extracomment>summary/studies/life_data.py</extracomment>
      <translation>Що вони отримають</translation>
    </message>
    <message>
      <source>Matching parts of the tree</source>
      <extracomment>summary/studies/life_data.py</extracomment>
      <translation>Відповідні деталі дерева</translation>
    </message>
    <message>
      <source>Each unit counts in every fit, and a failure of another kind is no failure in it. If a unit has several copies of a part, the fit is of all of them together.</source>
      <extracomment>summary/studies/life_data.py</extracomment>
      <translation>Кожен виріб враховано в кожній оцінці, і відмова іншого виду в ній не є відмовою. Якщо у виробі кілька примірників деталі, оцінка стосується їх усіх разом.</translation>
    </message>
    <message>
      <source>no fit</source>
      <extracomment>summary/studies/life_data.py</extracomment>
      <translation>оцінки немає</translation>
    </message>
    <message>
      <source>Lives</source>
      <extracomment>summary/studies/life_data.py, ui/studies/life_data_editor.py</extracomment>
      <translation>Спостереження</translation>
    </message>
    <message>
      <source>95% interval</source>
      <extracomment>summary/studies/life_data.py</extracomment>
      <translation>95% інтервал</translation>
    </message>
    <message>
      <source>ν</source>
      <extracomment>summary/studies/life_data.py</extracomment>
      <translation>ν</translation>
    </message>
    <message>
      <source>Trend</source>
      <extracomment>summary/studies/life_data.py</extracomment>
      <translation>Тренд</translation>
    </message>
    <message>
      <source>Separate fits</source>
      <extracomment>summary/studies/life_data.py</extracomment>
      <translation>Окремі оцінки</translation>
    </message>
    <message>
      <source>Mean life at least</source>
      <extracomment>summary/studies/life_data.py</extracomment>
      <translation>Середній ресурс не менше</translation>
    </message>
    <message>
      <source>Shape</source>
      <extracomment>summary/studies/life_data.py</extracomment>
      <translation>Форма</translation>
    </message>
    <message>
      <source>One-sided 95% bounds</source>
      <extracomment>summary/studies/life_data.py</extracomment>
      <translation>Односторонні межі 95%</translation>
    </message>
    <message>
      <source>ln L</source>
      <extracomment>summary/studies/life_data.py</extracomment>
      <translation>ln L</translation>
    </message>
    <message>
      <source>AIC</source>
      <extracomment>summary/studies/life_data.py</extracomment>
      <translation>AIC</translation>
    </message>
    <message>
      <source>ΔAIC</source>
      <extracomment>summary/studies/life_data.py</extracomment>
      <translation>ΔAIC</translation>
    </message>
    <message>
      <source>Fits, the best first</source>
      <extracomment>summary/studies/life_data.py</extracomment>
      <translation>Підібрані закони, від найкращого</translation>
    </message>
    <message>
      <source>Random</source>
      <extracomment>summary/studies/selective_assembly.py</extracomment>
      <translation>Випадкове</translation>
    </message>
    <message>
      <source>Selective</source>
      <extracomment>summary/studies/selective_assembly.py</extracomment>
      <translation>Селективне</translation>
    </message>
    <message>
      <source>Building each system from one group takes its mean life from {random} to {selective}: a gain ψ of {gain}. Parts in series: {series}.</source>
      <extracomment>summary/studies/selective_assembly.py</extracomment>
      <translation>Складання кожної системи з однієї групи змінює її середній ресурс із {random} до {selective}: виграш ψ = {gain}. Деталей, з’єднаних послідовно: {series}.</translation>
    </message>
    <message>
      <source>Life of the system</source>
      <extracomment>summary/studies/selective_assembly.py</extracomment>
      <translation>Ресурс системи</translation>
    </message>
    <message>
      <source>Assembly method</source>
      <extracomment>summary/studies/selective_assembly.py</extracomment>
      <translation>Складання</translation>
    </message>
    <message>
      <source>Matched Weibull shape</source>
      <extracomment>summary/studies/selective_assembly.py</extracomment>
      <translation>Підібрана форма Вейбулла</translation>
    </message>
    <message>
      <source>Greatest survival error</source>
      <extracomment>summary/studies/selective_assembly.py</extracomment>
      <translation>Найбільша похибка P</translation>
    </message>
    <message>
      <source>Groups of parts, of Weibull shape {shape}</source>
      <extracomment>summary/studies/selective_assembly.py</extracomment>
      <translation>Групи деталей із формою Вейбулла {shape}</translation>
    </message>
    <message>
      <source>Share</source>
      <extracomment>summary/studies/selective_assembly.py</extracomment>
      <translation>Частка</translation>
    </message>
    <message>
      <source>{method}, matched</source>
      <extracomment>summary/studies/selective_assembly.py</extracomment>
      <translation>{method}, наближення</translation>
    </message>
    <message>
      <source>Choose an element, at the top right, to see the effect on the whole object.</source>
      <extracomment>summary/studies/selective_assembly.py</extracomment>
      <translation>Виберіть елемент угорі праворуч, щоб побачити вплив на весь об’єкт.</translation>
    </message>
    <message>
      <source>The copies of {id} become one system, which is replaced whole at the price of them all.</source>
      <extracomment>summary/studies/selective_assembly.py</extracomment>
      <translation>Примірники елемента {id} стають однією системою, яку замінюють цілком за ціною їх усіх.</translation>
    </message>
    <message>
      <source>Each copy or unit of {id} becomes one system with n = {series}. Its parts share the system's law, and are no longer replaced on their own.</source>
      <extracomment>summary/studies/selective_assembly.py</extracomment>
      <translation>Кожен примірник або блок елемента {id} стає однією системою з n = {series}. Його деталі мають спільний закон системи, і їх більше не замінюють окремо.</translation>
    </message>
    <message>
      <source>Each copy or unit of {id} becomes one system with n = {series}.</source>
      <extracomment>summary/studies/selective_assembly.py</extracomment>
      <translation>Кожен примірник або блок елемента {id} стає однією системою з n = {series}.</translation>
    </message>
    <message>
      <source>As typed</source>
      <extracomment>summary/studies/selective_assembly.py, summary/studies/uncertainty.py</extracomment>
      <translation>Як введено</translation>
    </message>
    <message>
      <source>Gain ψ</source>
      <extracomment>summary/studies/selective_assembly.py</extracomment>
      <translation>Виграш ψ</translation>
    </message>
    <message>
      <source>Gain against share</source>
      <extracomment>summary/studies/selective_assembly.py</extracomment>
      <translation>Виграш і частка</translation>
    </message>
    <message>
      <source>Share of the first group</source>
      <extracomment>summary/studies/selective_assembly.py</extracomment>
      <translation>Частка першої групи</translation>
    </message>
    <message>
      <source>Gain against scale ratio</source>
      <extracomment>summary/studies/selective_assembly.py</extracomment>
      <translation>Виграш і відношення масштабів</translation>
    </message>
    <message>
      <source>Weakest group's scale over the strongest's</source>
      <extracomment>summary/studies/selective_assembly.py</extracomment>
      <translation>Відношення масштабів найслабшої та найсильнішої груп</translation>
    </message>
    <message>
      <source>Gain against shape</source>
      <extracomment>summary/studies/selective_assembly.py</extracomment>
      <translation>Виграш і форма</translation>
    </message>
    <message>
      <source>The chance that “{name}” has a lower life-cycle cost than “{baseline}” is {chance}.</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>Імовірність того, що варіант «{name}» має меншу вартість ЖЦ, ніж «{baseline}»: {chance}.</translation>
    </message>
    <message>
      <source>The chance that “{name}” has less downtime than “{baseline}” is {chance}.</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>Імовірність того, що варіант «{name}» має менший простій, ніж «{baseline}»: {chance}.</translation>
    </message>
    <message>
      <source>Production availability</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>Виробнича готовність</translation>
    </message>
    <message>
      <source>Survival of the mission</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>Безвідмовність за заданий час</translation>
    </message>
    <message>
      <source>That hangs most on {input}.</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>Найбільше на це впливає: {input}.</translation>
    </message>
    <message>
      <source>9 times in 10, “{name}” has an MTBF of {mtbf} and a cost per hour of {cost}.</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>У 9 випадках із 10 варіант «{name}» має напрацювання на відмову {mtbf} і питому вартість {cost}.</translation>
    </message>
    <message>
      <source>The chance that “{name}” meets the requirements is {chance}.</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>Імовірність того, що варіант «{name}» відповідає вимогам: {chance}.</translation>
    </message>
    <message>
      <source>Most worth measuring better: {input}. It gives {share} of the doubt in “{indicator}”.</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>Найперше варто уточнити: {input}. Частка в невизначеності показника «{indicator}»: {share}.</translation>
    </message>
    <message>
      <source>Ranges of the indicators</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>Діапазони показників</translation>
    </message>
    <message>
      <source>Median</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>Медіана</translation>
    </message>
    <message>
      <source>9 times in 10</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>У 9 випадках із 10</translation>
    </message>
    <message>
      <source>Simulation noise</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>Шум моделювання</translation>
    </message>
    <message>
      <source>Chance of meeting the requirements</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>Імовірність виконання вимог</translation>
    </message>
    <message>
      <source>All at once</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>Усі разом</translation>
    </message>
    <message>
      <source>the same</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>однаково</translation>
    </message>
    <message>
      <source>Chance of beating “{name}”</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>Імовірність перевершити варіант «{name}»</translation>
    </message>
    <message>
      <source>Where the doubt about “{name}” comes from</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>Джерела невизначеності варіанта «{name}»</translation>
    </message>
    <message>
      <source>{indicator}: the median, and 9 times in 10</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>{indicator}: медіана та 9 випадків із 10</translation>
    </message>
    <message>
      <source>All mean lives</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>Усі середні ресурси</translation>
    </message>
    <message>
      <source>{input} in “{variant}”</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>{input} у варіанті «{variant}»</translation>
    </message>
    <message>
      <source>too few failures</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>замало відмов</translation>
    </message>
    <message>
      <source>none</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>немає</translation>
    </message>
    <message>
      <source>Exact method, instant estimates. Things drawn: {sources}; draws: {draws}. A chance has its 95% interval in brackets.</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>Точний метод, миттєві оцінки. Розіграних величин: {sources}; вибірок: {draws}. У дужках після ймовірності — її 95% інтервал.</translation>
    </message>
    <message>
      <source>Exact method. Things drawn: {sources}; draws: {draws}; runs in a draw, on common random numbers: up to {runs}. A chance has its 95% interval in brackets.</source>
      <extracomment>summary/studies/uncertainty.py</extracomment>
      <translation>Точний метод. Розіграних величин: {sources}; вибірок: {draws}; прогонів у вибірці, на спільних випадкових числах: до {runs}. У дужках після ймовірності — її 95% інтервал.</translation>
    </message>
    <message>
      <source>Failure</source>
      <extracomment>summary/timeline.py</extracomment>
      <translation>Відмова</translation>
    </message>
    <message>
      <source>Failure to start</source>
      <extracomment>summary/timeline.py</extracomment>
      <translation>Невдалий пуск</translation>
    </message>
    <message>
      <source>Repair</source>
      <extracomment>summary/timeline.py</extracomment>
      <translation>Ремонт</translation>
    </message>
    <message>
      <source>Replacement by age</source>
      <extracomment>summary/timeline.py</extracomment>
      <translation>Заміна за ресурсом</translation>
    </message>
    <message>
      <source>Inspection found wear</source>
      <extracomment>summary/timeline.py</extracomment>
      <translation>Огляд виявив знос</translation>
    </message>
    <message>
      <source>Proof test</source>
      <extracomment>summary/timeline.py</extracomment>
      <translation>Перевірка</translation>
    </message>
    <message>
      <source>Run {number} of “{name}”</source>
      <extracomment>summary/timeline.py</extracomment>
      <translation>Прогін {number} варіанта «{name}»</translation>
    </message>
    <message>
      <source>Replaced</source>
      <extracomment>summary/timeline.py</extracomment>
      <translation>Замінено</translation>
    </message>
    <message>
      <source>Work</source>
      <extracomment>summary/timeline.py</extracomment>
      <translation>Роботи</translation>
    </message>
    <message>
      <source>Waiting</source>
      <extracomment>summary/timeline.py</extracomment>
      <translation>Очікування</translation>
    </message>
    <message>
      <source>Object down</source>
      <extracomment>summary/timeline.py</extracomment>
      <translation>Простій об’єкта</translation>
    </message>
    <message>
      <source>Nothing failed and nothing was due in this run.</source>
      <extracomment>summary/timeline.py</extracomment>
      <translation>У цьому прогоні не було ні відмов, ні планових робіт.</translation>
    </message>
    <message>
      <source>Failures: {count}.</source>
      <extracomment>summary/timeline.py</extracomment>
      <translation>Відмов: {count}.</translation>
    </message>
    <message>
      <source>Failures: {count}; the object stopped for {stops}.</source>
      <extracomment>summary/timeline.py</extracomment>
      <translation>Відмов: {count}; із них зупинили об’єкт: {stops}.</translation>
    </message>
    <message>
      <source>It was down {hours} of {all}.</source>
      <extracomment>summary/timeline.py</extracomment>
      <translation>Простій: {hours} із {all}.</translation>
    </message>
    <message>
      <source>Of those, nobody knew of {hours}.</source>
      <extracomment>summary/timeline.py</extracomment>
      <translation>Із них непоміченими лишалися {hours}.</translation>
    </message>
    <message>
      <source>The run goes on, but only this much of it is shown.</source>
      <extracomment>summary/timeline.py</extracomment>
      <translation>Прогін триває далі, але показано лише цю частину.</translation>
    </message>
    <message>
      <source>Only the first {count} elements have lanes.</source>
      <extracomment>summary/timeline.py</extracomment>
      <translation>Доріжки мають лише перші елементи: {count}.</translation>
    </message>
    <message>
      <source>{element}, unit {number}</source>
      <extracomment>summary/timeline.py</extracomment>
      <translation>{element}, блок {number}</translation>
    </message>
    <message>
      <source>{element}, copy {number}</source>
      <extracomment>summary/timeline.py</extracomment>
      <translation>{element}, примірник {number}</translation>
    </message>
    <message>
      <source>the same as “{name}”</source>
      <extracomment>summary/variant_changes.py</extracomment>
      <translation>те саме, що «{name}»</translation>
    </message>
    <message>
      <source>{changes}, on top of “{name}”</source>
      <extracomment>summary/variant_changes.py</extracomment>
      <translation>{changes}, на основі «{name}»</translation>
    </message>
    <message>
      <source>without {elements}</source>
      <extracomment>summary/variant_changes.py</extracomment>
      <translation>вимкнено: {elements}</translation>
    </message>
    <message>
      <source>{name} ({method}, stale)</source>
      <extracomment>summary/variant_status.py</extracomment>
      <translation>{name} ({method}, застаріло)</translation>
    </message>
    <message>
      <source>Share of the failures, %</source>
      <extracomment>summary/weak_spots.py</extracomment>
      <translation>Частка відмов, %</translation>
    </message>
    <message>
      <source>Share of the downtime, %</source>
      <extracomment>summary/weak_spots.py</extracomment>
      <translation>Частка простою, %</translation>
    </message>
    <message>
      <source>Share of the cost, %</source>
      <extracomment>summary/weak_spots.py</extracomment>
      <translation>Частка витрат, %</translation>
    </message>
    <message>
      <source>Stops caused</source>
      <extracomment>summary/weak_spots.py</extracomment>
      <translation>Зупинок об’єкта</translation>
    </message>
    <message>
      <source>All failures</source>
      <extracomment>summary/weak_spots.py</extracomment>
      <translation>Усіх відмов</translation>
    </message>
    <message>
      <source>Weak spots, in a mean run: {variant}</source>
      <extracomment>summary/weak_spots.py</extracomment>
      <translation>Слабкі місця, у середньому за прогін: {variant}</translation>
    </message>
    <message>
      <source>Share of the object's stops, %</source>
      <extracomment>summary/weak_spots.py</extracomment>
      <translation>Частка зупинок об’єкта, %</translation>
    </message>
    <message>
      <source>Weak spots: {variant}</source>
      <extracomment>summary/weak_spots.py</extracomment>
      <translation>Слабкі місця: {variant}</translation>
    </message>
    <message>
      <source>Means over {horizon}.</source>
      <extracomment>summary/weak_spots.py</extracomment>
      <translation>Середні за {horizon}.</translation>
    </message>
    <message>
      <source>Opening {name}…</source>
      <extracomment>ui/application.py, ui/files/file_work.py</extracomment>
      <translation>Відкриття {name}…</translation>
    </message>
    <message>
      <source>Remove the link</source>
      <extracomment>ui/diagram/block_view.py</extracomment>
      <translation>Вилучити цей зв’язок</translation>
    </message>
    <message>
      <source>Change it to {link}</source>
      <extracomment>ui/diagram/block_view.py</extracomment>
      <translation>Змінити на {link}</translation>
    </message>
    <message>
      <source>Add a link</source>
      <extracomment>ui/diagram/block_view.py</extracomment>
      <translation>Додати зв’язок</translation>
    </message>
    <message>
      <source>Remove a link</source>
      <extracomment>ui/diagram/block_view.py</extracomment>
      <translation>Вилучити зв’язок</translation>
    </message>
    <message>
      <source>Change a network's links</source>
      <extracomment>ui/diagram/block_view.py</extracomment>
      <translation>Змінити зв’язки мережі</translation>
    </message>
    <message>
      <source>More elements of this assembly. Click to show them.</source>
      <extracomment>ui/diagram/hierarchy/drawing.py, ui/diagram/sheet_view.py</extracomment>
      <translation>Інші елементи цього вузла. Клацніть, щоб показати їх.</translation>
    </message>
    <message>
      <source>Put in parallel</source>
      <extracomment>ui/diagram/logic_actions.py</extracomment>
      <translation>З’єднати паралельно</translation>
    </message>
    <message>
      <source>Put on standby</source>
      <extracomment>ui/diagram/logic_actions.py</extracomment>
      <translation>Резервувати заміщенням</translation>
    </message>
    <message>
      <source>Put in series</source>
      <extracomment>ui/diagram/logic_actions.py</extracomment>
      <translation>З’єднати послідовно</translation>
    </message>
    <message>
      <source>Put in a network</source>
      <extracomment>ui/diagram/logic_actions.py</extracomment>
      <translation>З’єднати в мережу</translation>
    </message>
    <message>
      <source>Add a branch</source>
      <extracomment>ui/diagram/logic_actions.py</extracomment>
      <translation>Додати гілку</translation>
    </message>
    <message>
      <source>Share an element…</source>
      <extracomment>ui/diagram/logic_actions.py</extracomment>
      <translation>Зробити елемент спільним…</translation>
    </message>
    <message>
      <source>Share…</source>
      <extracomment>ui/diagram/logic_actions.py</extracomment>
      <translation>Спільний…</translation>
    </message>
    <message>
      <source>Turn the group into branches</source>
      <extracomment>ui/diagram/logic_actions.py</extracomment>
      <translation>Перетворити групу на гілки</translation>
    </message>
    <message>
      <source>Into branches</source>
      <extracomment>ui/diagram/logic_actions.py</extracomment>
      <translation>На гілки</translation>
    </message>
    <message>
      <source>The copies of {id}</source>
      <extracomment>ui/diagram/logic_actions.py</extracomment>
      <translation>Примірники елемента {id}</translation>
    </message>
    <message>
      <source>{id} and a copy of it</source>
      <extracomment>ui/diagram/logic_actions.py</extracomment>
      <translation>Елемент {id} і його копія</translation>
    </message>
    <message>
      <source>The elements inside {id}</source>
      <extracomment>ui/diagram/logic_actions.py</extracomment>
      <translation>Складові вузла {id}</translation>
    </message>
    <message>
      <source>Keep them in series</source>
      <extracomment>ui/diagram/logic_actions.py</extracomment>
      <translation>Залишити їх послідовними</translation>
    </message>
    <message>
      <source>Make each copy a branch</source>
      <extracomment>ui/diagram/logic_actions.py</extracomment>
      <translation>Зробити кожен примірник гілкою</translation>
    </message>
    <message>
      <source>All branches will run, and any one will be enough.</source>
      <extracomment>ui/diagram/logic_actions.py</extracomment>
      <translation>Працюватимуть усі гілки, і будь-якої однієї буде достатньо.</translation>
    </message>
    <message>
      <source>{id} will run, and the others will wait their turn. Nothing switches back: the branch that takes over runs until it fails.</source>
      <extracomment>ui/diagram/logic_actions.py</extracomment>
      <translation>{id} працюватиме, а решта чекатимуть своєї черги. Зворотного перемикання немає: гілка, що прийняла навантаження, працює до відмови.</translation>
    </message>
    <message>
      <source>The blocks start in a chain. Then draw their links in the block diagram.</source>
      <extracomment>ui/diagram/logic_actions.py</extracomment>
      <translation>Спочатку блоки утворюють ланцюг. Далі намалюйте їхні зв’язки на структурній схемі.</translation>
    </message>
    <message>
      <source>Repaired while it runs</source>
      <extracomment>ui/diagram/logic_actions.py</extracomment>
      <translation>Ремонтують без зупинки</translation>
    </message>
    <message>
      <source>Runs until it fails</source>
      <extracomment>ui/diagram/logic_actions.py</extracomment>
      <translation>Працює до відмови</translation>
    </message>
    <message>
      <source>A copy of {id} is added.</source>
      <extracomment>ui/diagram/logic_actions.py</extracomment>
      <translation>Додається копія елемента {id}.</translation>
    </message>
    <message>
      <source>Save as PNG or SVG…</source>
      <extracomment>ui/diagram/page.py, ui/widgets/chart_view.py, ui/widgets/state_chart/view.py</extracomment>
      <translation>Зберегти як PNG або SVG…</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <extracomment>ui/diagram/page.py, ui/widgets/state_chart/view.py</extracomment>
      <translation>Збільшити</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <extracomment>ui/diagram/page.py, ui/widgets/state_chart/view.py</extracomment>
      <translation>Зменшити</translation>
    </message>
    <message>
      <source>Fit to the view</source>
      <extracomment>ui/diagram/page.py</extracomment>
      <translation>Умістити у вікно</translation>
    </message>
    <message>
      <source>Expand the branch</source>
      <extracomment>ui/diagram/page.py, ui/editor/structure_pane.py</extracomment>
      <translation>Розгорнути гілку</translation>
    </message>
    <message>
      <source>Collapse all</source>
      <extracomment>ui/diagram/page.py, ui/editor/structure_pane.py</extracomment>
      <translation>Згорнути все</translation>
    </message>
    <message>
      <source>Add elements in the tree, and they are drawn here.</source>
      <extracomment>ui/diagram/page.py</extracomment>
      <translation>Додайте елементи в дерево, і вони з’являться тут.</translation>
    </message>
    <message>
      <source>The roll-up is over 5% off. Press Run exact to colour the blocks.</source>
      <extracomment>ui/diagram/page.py</extracomment>
      <translation>Похибка зведення понад 5%. Щоб розфарбувати блоки, розрахуйте точним методом.</translation>
    </message>
    <message>
      <source>Drag from a small ring to link blocks. Right-click a link to change it.</source>
      <extracomment>ui/diagram/page.py</extracomment>
      <translation>Тягніть від кільця, щоб з’єднати блоки. Права кнопка на зв’язку змінює його.</translation>
    </message>
    <message>
      <source>Share of the downtime:</source>
      <extracomment>ui/diagram/painting.py</extracomment>
      <translation>Частка простою:</translation>
    </message>
    <message>
      <source>Share an element</source>
      <extracomment>ui/diagram/share_dialog.py</extracomment>
      <translation>Зробити елемент спільним</translation>
    </message>
    <message>
      <source>Only they need it: it is noncritical where it stands</source>
      <extracomment>ui/diagram/share_dialog.py</extracomment>
      <translation>Потрібен лише їм: на своєму місці він некритичний</translation>
    </message>
    <message>
      <source>Shared element</source>
      <extracomment>ui/diagram/share_dialog.py</extracomment>
      <translation>Спільний елемент</translation>
    </message>
    <message>
      <source>Needed by</source>
      <extracomment>ui/diagram/share_dialog.py</extracomment>
      <translation>Потрібен для</translation>
    </message>
    <message>
      <source>Drag from here to another block, or to out, to link them.</source>
      <extracomment>ui/diagram/sheet_view.py</extracomment>
      <translation>Потягніть звідси до іншого блока або до out, щоб зв’язати їх.</translation>
    </message>
    <message>
      <source>Share of the downtime, all copies: {share}</source>
      <extracomment>ui/diagram/sheet_view.py</extracomment>
      <translation>Частка простою, усі примірники: {share}</translation>
    </message>
    <message>
      <source>It is counted once, and not in the assemblies that need it.</source>
      <extracomment>ui/diagram/sheet_view.py</extracomment>
      <translation>Її враховано один раз і не зараховано вузлам, яким він потрібен.</translation>
    </message>
    <message>
      <source>×{count} in series</source>
      <extracomment>ui/diagram/sheets/block_diagram.py</extracomment>
      <translation>×{count} послідовно</translation>
    </message>
    <message>
      <source>Cold group</source>
      <extracomment>ui/diagram/sheets/block_diagram.py, ui/diagram/sheets/labels.py</extracomment>
      <translation>Ненавантажений резерв</translation>
    </message>
    <message>
      <source>Hot group</source>
      <extracomment>ui/diagram/sheets/block_diagram.py, ui/diagram/sheets/labels.py</extracomment>
      <translation>Навантажений резерв</translation>
    </message>
    <message>
      <source>needed elsewhere</source>
      <extracomment>ui/diagram/sheets/block_diagram.py</extracomment>
      <translation>потрібен іншим</translation>
    </message>
    <message>
      <source>noncritical</source>
      <extracomment>ui/diagram/sheets/block_diagram.py, ui/editor/element_text.py</extracomment>
      <translation>некритичний</translation>
    </message>
    <message>
      <source>off</source>
      <extracomment>ui/diagram/sheets/block_diagram.py, ui/editor/tree_cells.py</extracomment>
      <translation>вимк.</translation>
    </message>
    <message>
      <source>×{count} branches</source>
      <extracomment>ui/diagram/sheets/block_diagram.py</extracomment>
      <translation>гілок: {count}</translation>
    </message>
    <message>
      <source>{count} inputs</source>
      <extracomment>ui/diagram/sheets/fault_tree.py</extracomment>
      <translation>входів: {count}</translation>
    </message>
    <message>
      <source>any of {count}</source>
      <extracomment>ui/diagram/sheets/fault_tree.py</extracomment>
      <translation>один із {count}</translation>
    </message>
    <message>
      <source>common cause</source>
      <extracomment>ui/diagram/sheets/fault_tree.py, ui/diagram/sheets/labels.py</extracomment>
      <translation>спільна причина</translation>
    </message>
    <message>
      <source>no path is left</source>
      <extracomment>ui/diagram/sheets/fault_tree.py</extracomment>
      <translation>шляхів немає</translation>
    </message>
    <message>
      <source>Cut {number}</source>
      <extracomment>ui/diagram/sheets/fault_tree.py</extracomment>
      <translation>Переріз {number}</translation>
    </message>
    <message>
      <source>OR gate: it fails when any input does.</source>
      <extracomment>ui/diagram/sheets/labels.py</extracomment>
      <translation>Вентиль АБО: відмовляє з відмовою будь-якого входу.</translation>
    </message>
    <message>
      <source>AND gate: it fails when all its inputs have failed.</source>
      <extracomment>ui/diagram/sheets/labels.py</extracomment>
      <translation>Вентиль І: відмовляє, коли відмовили всі його входи.</translation>
    </message>
    <message>
      <source>Voting gate: it fails when {count} of its inputs have failed.</source>
      <extracomment>ui/diagram/sheets/labels.py</extracomment>
      <translation>Мажоритарний вентиль: відмовляє, коли відмовило стільки входів: {count}.</translation>
    </message>
    <message>
      <source>Spare gate: the inputs run in turn, and it fails when {count} have failed.</source>
      <extracomment>ui/diagram/sheets/labels.py</extracomment>
      <translation>Вентиль заміщення: входи працюють по черзі, і він відмовляє, коли їх відмовило стільки: {count}.</translation>
    </message>
    <message>
      <source>It fails when no path of working inputs leads from in to out.</source>
      <extracomment>ui/diagram/sheets/labels.py</extracomment>
      <translation>Відмовляє, коли від in до out не лишилося шляху зі справних входів.</translation>
    </message>
    <message>
      <source>Basic event: a part fails.</source>
      <extracomment>ui/diagram/sheets/labels.py</extracomment>
      <translation>Базова подія: відмова деталі.</translation>
    </message>
    <message>
      <source>Transfer: this gate is closed, or is developed elsewhere in the tree.</source>
      <extracomment>ui/diagram/sheets/labels.py</extracomment>
      <translation>Перенесення: цей вентиль згорнуто або розгорнуто в іншому місці дерева.</translation>
    </message>
    <message>
      <source>tested every {hours}</source>
      <extracomment>ui/diagram/sheets/labels.py</extracomment>
      <translation>перевірка: {hours}</translation>
    </message>
    <message>
      <source>capacity {amount}</source>
      <extracomment>ui/diagram/sheets/labels.py</extracomment>
      <translation>продуктивність {amount}</translation>
    </message>
    <message>
      <source>{count} more ›</source>
      <extracomment>ui/diagram/sheets/labels.py</extracomment>
      <translation>ще {count} ›</translation>
    </message>
    <message>
      <source>‹ {count} before</source>
      <extracomment>ui/diagram/sheets/labels.py</extracomment>
      <translation>‹ перед цим {count}</translation>
    </message>
    <message>
      <source>repaired on line</source>
      <extracomment>ui/diagram/sheets/labels.py</extracomment>
      <translation>ремонт без зупинки</translation>
    </message>
    <message>
      <source>runs until it fails</source>
      <extracomment>ui/diagram/sheets/labels.py</extracomment>
      <translation>працює до відмови</translation>
    </message>
    <message>
      <source>Hold Ctrl to select several. A run colours each block by its downtime.</source>
      <extracomment>ui/diagram/structure_views.py</extracomment>
      <translation>Клацання з Ctrl вибирає кілька. Розрахунок забарвлює блоки за їхнім простоєм.</translation>
    </message>
    <message>
      <source>Each box is the failure of an element. A green outline marks a shared event.</source>
      <extracomment>ui/diagram/structure_views.py</extracomment>
      <translation>Кожен прямокутник — відмова елемента. Зелений контур позначає спільну подію.</translation>
    </message>
    <message>
      <source>Rectangle: assembly. Circle: part. Hatched: failing. The arrow leads to what is replaced, which has a thick outline.</source>
      <extracomment>ui/diagram/structure_views.py</extracomment>
      <translation>Прямокутник — вузол. Коло — деталь. Штриховка — відмовляючий елемент. Стрілка веде до відновлюваного, обведеного жирно.</translation>
    </message>
    <message>
      <source>Hierarchy</source>
      <extracomment>ui/diagram/structure_views.py</extracomment>
      <translation>Ієрархія</translation>
    </message>
    <message>
      <source>Tree</source>
      <extracomment>ui/diagram/structure_views.py</extracomment>
      <translation>Дерево</translation>
    </message>
    <message>
      <source>Untitled</source>
      <extracomment>ui/document.py, ui/files/autosave.py</extracomment>
      <translation>Без назви</translation>
    </message>
    <message>
      <source>Describe the object, and say where its figures come from. Reports print this.</source>
      <extracomment>ui/editor/description_page.py</extracomment>
      <translation>Опишіть об’єкт і вкажіть джерела його даних. Цей текст потрапляє до звітів.</translation>
    </message>
    <message>
      <source>Change the description</source>
      <extracomment>ui/editor/description_page.py</extracomment>
      <translation>Змінити опис</translation>
    </message>
    <message>
      <source>Working out the plot…</source>
      <extracomment>ui/editor/distribution_plot.py</extracomment>
      <translation>Побудова графіка…</translation>
    </message>
    <message>
      <source>Change “{field}”</source>
      <extracomment>ui/editor/edits.py, ui/resources/form.py</extracomment>
      <translation>Змінити «{field}»</translation>
    </message>
    <message>
      <source>Accept the starting values</source>
      <extracomment>ui/editor/edits.py, ui/editor/structure_actions.py</extracomment>
      <translation>Прийняти початкові значення</translation>
    </message>
    <message>
      <source>Revert overrides</source>
      <extracomment>ui/editor/edits.py</extracomment>
      <translation>Скинути перевизначення</translation>
    </message>
    <message>
      <source>Move elements</source>
      <extracomment>ui/editor/edits.py</extracomment>
      <translation>Перемістити елементи</translation>
    </message>
    <message>
      <source>Change a designation</source>
      <extracomment>ui/editor/edits.py</extracomment>
      <translation>Змінити позначення</translation>
    </message>
    <message>
      <source>Another way to type an exponential law: one over the mean life.</source>
      <extracomment>ui/editor/element_fields.py</extracomment>
      <translation>Інший спосіб задати експоненційний закон: величина, обернена до середнього ресурсу.</translation>
    </message>
    <message>
      <source>Typical ν by degradation process. A higher load means a lower ν.</source>
      <extracomment>ui/editor/element_fields.py</extracomment>
      <translation>Типові ν за процесом деградації. Що більше навантаження, то менший ν.</translation>
    </message>
    <message>
      <source>High load: {value}</source>
      <extracomment>ui/editor/element_fields.py</extracomment>
      <translation>Велике навантаження: {value}</translation>
    </message>
    <message>
      <source>Medium load: {value}</source>
      <extracomment>ui/editor/element_fields.py</extracomment>
      <translation>Середнє навантаження: {value}</translation>
    </message>
    <message>
      <source>Low load: {value}</source>
      <extracomment>ui/editor/element_fields.py</extracomment>
      <translation>Мале навантаження: {value}</translation>
    </message>
    <message>
      <source>Right-click a label</source>
      <extracomment>ui/editor/element_page.py</extracomment>
      <translation>Правий клік на підписі</translation>
    </message>
    <message>
      <source>Connections, crews, hidden failures, common causes, sites and ranges of doubt.</source>
      <extracomment>ui/editor/element_page.py</extracomment>
      <translation>З’єднання, бригади, приховані відмови, спільні причини, майданчики та діапазони невизначеності.</translation>
    </message>
    <message>
      <source>More inputs</source>
      <extracomment>ui/editor/element_page.py</extracomment>
      <translation>Більше величин</translation>
    </message>
    <message>
      <source>Not applied to {ids}: {cause}</source>
      <extracomment>ui/editor/element_page.py</extracomment>
      <translation>Не застосовано до {ids}: {cause}</translation>
    </message>
    <message>
      <source>Values in italics are only a start. Type your own, or tick them to accept.</source>
      <extracomment>ui/editor/element_page.py</extracomment>
      <translation>Значення курсивом лише початкові. Введіть свої або прийміть ці позначкою.</translation>
    </message>
    <message>
      <source>Selected: {count}. What you type goes to all of them.</source>
      <extracomment>ui/editor/element_page.py</extracomment>
      <translation>Вибрано: {count}. Введене значення отримають усі.</translation>
    </message>
    <message>
      <source>Select an element in the tree to see and edit its inputs.</source>
      <extracomment>ui/editor/element_page.py</extracomment>
      <translation>Виберіть елемент у дереві, щоб переглянути й змінити його дані.</translation>
    </message>
    <message>
      <source>Other elements that share “{name}” and its values below: {count}.</source>
      <extracomment>ui/editor/element_page.py</extracomment>
      <translation>Інших елементів, для яких «{name}» і значення нижче спільні: {count}.</translation>
    </message>
    <message>
      <source>hot, {required} of {units}</source>
      <extracomment>ui/editor/element_text.py</extracomment>
      <translation>{required} з {units}, навант.</translation>
    </message>
    <message>
      <source>cold, 1 of {units}</source>
      <extracomment>ui/editor/element_text.py</extracomment>
      <translation>1 з {units}, ненавант.</translation>
    </message>
    <message>
      <source>parallel, {required} of {units}</source>
      <extracomment>ui/editor/element_text.py</extracomment>
      <translation>паралельне, {required} з {units}</translation>
    </message>
    <message>
      <source>standby, {required} of {units}</source>
      <extracomment>ui/editor/element_text.py</extracomment>
      <translation>заміщення, {required} з {units}</translation>
    </message>
    <message>
      <source>network</source>
      <extracomment>ui/editor/element_text.py</extracomment>
      <translation>мережа</translation>
    </message>
    <message>
      <source>The whole object. Add its assemblies and parts inside it.</source>
      <extracomment>ui/editor/element_text.py</extracomment>
      <translation>Об’єкт у цілому. Додайте до нього вузли й деталі.</translation>
    </message>
    <message>
      <source>Nobody typed this value: it is only a start. Type your own, or accept it.</source>
      <extracomment>ui/editor/element_text.py</extracomment>
      <translation>Цього значення ніхто не вводив: воно лише початкове. Уведіть своє або прийміть його.</translation>
    </message>
    <message>
      <source>Under its operating conditions: mean life μ = {mean}, variation ν = {variation}.</source>
      <extracomment>ui/editor/element_text.py</extracomment>
      <translation>За його умов експлуатації: середній ресурс μ = {mean}, коефіцієнт варіації ν = {variation}.</translation>
    </message>
    <message>
      <source>Without repair, and with DN parts rolled up as in the article: mean life μ = {mean}, variation ν = {variation}.</source>
      <extracomment>ui/editor/element_text.py</extracomment>
      <translation>Без ремонту, зі зведенням DN-елементів за статтею: середній ресурс μ = {mean}, коефіцієнт варіації ν = {variation}.</translation>
    </message>
    <message>
      <source>If nothing were repaired: mean life μ = {mean}, variation ν = {variation}.</source>
      <extracomment>ui/editor/element_text.py</extracomment>
      <translation>Якби нічого не ремонтували: середній ресурс μ = {mean}, коефіцієнт варіації ν = {variation}.</translation>
    </message>
    <message>
      <source>Combined exactly: mean life μ = {mean}, variation ν = {variation}.</source>
      <extracomment>ui/editor/element_text.py</extracomment>
      <translation>Поєднано точно: середній ресурс μ = {mean}, коефіцієнт варіації ν = {variation}.</translation>
    </message>
    <message>
      <source>Rolled up as in the article: mean life μ = {mean}, variation ν = {variation}.</source>
      <extracomment>ui/editor/element_text.py</extracomment>
      <translation>Зведено за статтею: середній ресурс μ = {mean}, коефіцієнт варіації ν = {variation}.</translation>
    </message>
    <message>
      <source>The article's roll-up does not cover these laws or this group, so they are combined exactly: mean life μ = {mean}, variation ν = {variation}.</source>
      <extracomment>ui/editor/element_text.py</extracomment>
      <translation>Зведення за статтею не охоплює цих законів або цієї групи, тому їх поєднано точно: середній ресурс μ = {mean}, коефіцієнт варіації ν = {variation}.</translation>
    </message>
    <message>
      <source>Set in this variant. In the base: {value}.</source>
      <extracomment>ui/editor/element_text.py</extracomment>
      <translation>Задано в цьому варіанті. У базовому: {value}.</translation>
    </message>
    <message>
      <source>Inherited from variant “{name}”. In the base: {value}.</source>
      <extracomment>ui/editor/element_text.py</extracomment>
      <translation>Успадковано від варіанта «{name}». У базовому: {value}.</translation>
    </message>
    <message>
      <source>No optimiser may change this input. Click to unlock it.</source>
      <extracomment>ui/editor/input_locks.py</extracomment>
      <translation>Жоден оптимізатор не може змінити цю величину. Клацніть, щоб розблокувати її.</translation>
    </message>
    <message>
      <source>Lock against the optimisers</source>
      <extracomment>ui/editor/input_locks.py</extracomment>
      <translation>Заблокувати для оптимізаторів</translation>
    </message>
    <message>
      <source>Lock “{field}”</source>
      <extracomment>ui/editor/input_locks.py</extracomment>
      <translation>Заблокувати «{field}»</translation>
    </message>
    <message>
      <source>Unlock “{field}”</source>
      <extracomment>ui/editor/input_locks.py</extracomment>
      <translation>Розблокувати «{field}»</translation>
    </message>
    <message>
      <source>Problems</source>
      <extracomment>ui/editor/problems_page.py, ui/workbench.py</extracomment>
      <translation>Проблеми</translation>
    </message>
    <message>
      <source>“{name}” cannot run yet. Click a problem to go to its field.</source>
      <extracomment>ui/editor/problems_page.py</extracomment>
      <translation>Варіант «{name}» ще не можна розрахувати. Клацніть проблему, щоб перейти до її поля.</translation>
    </message>
    <message>
      <source>“{name}” can run, but see the warnings. Click one to go to it.</source>
      <extracomment>ui/editor/problems_page.py</extracomment>
      <translation>Варіант «{name}» можна розрахувати, але є попередження. Клацніть, щоб перейти до поля.</translation>
    </message>
    <message>
      <source>No problems in “{name}”. Press Run to simulate it.</source>
      <extracomment>ui/editor/problems_page.py</extracomment>
      <translation>У варіанті «{name}» проблем немає. Натисніть «Розрахувати».</translation>
    </message>
    <message>
      <source>Yes, while it runs</source>
      <extracomment>ui/editor/repair_question.py</extracomment>
      <translation>Так, без зупинки</translation>
    </message>
    <message>
      <source>Switched off: it is left out of every calculation.</source>
      <extracomment>ui/editor/role_sentences.py</extracomment>
      <translation>Вимкнено: не враховується в жодному розрахунку.</translation>
    </message>
    <message>
      <source>It stands for {name}, and works exactly when that does.</source>
      <extracomment>ui/editor/role_sentences.py</extracomment>
      <translation>Посилається на елемент {name} і працює саме тоді, коли й він.</translation>
    </message>
    <message>
      <source>It has failed with a fixed probability, whatever the time.</source>
      <extracomment>ui/editor/role_sentences.py</extracomment>
      <translation>Перебуває у стані відмови зі сталою ймовірністю, незалежно від часу.</translation>
    </message>
    <message>
      <source>Noncritical: its assembly works without it.</source>
      <extracomment>ui/editor/role_sentences.py</extracomment>
      <translation>Некритичний: його вузол працює й без нього.</translation>
    </message>
    <message>
      <source>It is shared. Rows that stand for it: {ids}.</source>
      <extracomment>ui/editor/role_sentences.py</extracomment>
      <translation>Спільний елемент. На нього посилаються рядки: {ids}.</translation>
    </message>
    <message>
      <source>Tests of {id} find its hidden failures.</source>
      <extracomment>ui/editor/role_sentences.py</extracomment>
      <translation>Його приховані відмови виявляють перевірки елемента {id}.</translation>
    </message>
    <message>
      <source>Its failures are hidden, and no test looks for them.</source>
      <extracomment>ui/editor/role_sentences.py</extracomment>
      <translation>Його відмови приховані, і жодна перевірка їх не шукає.</translation>
    </message>
    <message>
      <source>All its branches run. Needed: {needed} of {count}.</source>
      <extracomment>ui/editor/role_sentences.py</extracomment>
      <translation>Усі його гілки працюють. Потрібно: {needed} з {count}.</translation>
    </message>
    <message>
      <source>The first branches run, and the rest wait. Running: {needed} of {count}.</source>
      <extracomment>ui/editor/role_sentences.py</extracomment>
      <translation>Перші гілки працюють, решта чекає. Працює: {needed} з {count}.</translation>
    </message>
    <message>
      <source>It works while a path of working blocks leads from in to out.</source>
      <extracomment>ui/editor/role_sentences.py</extracomment>
      <translation>Працює, доки від in до out веде шлях зі справних елементів.</translation>
    </message>
    <message>
      <source>A failed branch is repaired while the rest run on.</source>
      <extracomment>ui/editor/role_sentences.py</extracomment>
      <translation>Гілку, що відмовила, ремонтують, поки решта працює.</translation>
    </message>
    <message>
      <source>A failed unit is replaced while the rest run on.</source>
      <extracomment>ui/editor/role_sentences.py</extracomment>
      <translation>Блок, що відмовив, замінюють, поки решта працює.</translation>
    </message>
    <message>
      <source>When it fails, it stays failed until {name} is replaced whole.</source>
      <extracomment>ui/editor/role_sentences.py</extracomment>
      <translation>Після відмови лишається несправним, доки елемент {name} не замінять цілком.</translation>
    </message>
    <message>
      <source>It fails as part of {failing}. On failure, {name} is replaced.</source>
      <extracomment>ui/editor/role_sentences.py</extracomment>
      <translation>Відмовляє у складі елемента {failing}. Після відмови замінюють елемент {name}.</translation>
    </message>
    <message>
      <source>A failing element. On failure, it is itself replaced.</source>
      <extracomment>ui/editor/role_sentences.py</extracomment>
      <translation>Відмовляючий елемент. Після відмови замінюють його самого.</translation>
    </message>
    <message>
      <source>A failing element. On failure, {name} is replaced.</source>
      <extracomment>ui/editor/role_sentences.py</extracomment>
      <translation>Відмовляючий елемент. Після відмови замінюють елемент {name}.</translation>
    </message>
    <message>
      <source>That is a repair which leaves some of its age.</source>
      <extracomment>ui/editor/role_sentences.py</extracomment>
      <translation>Це ремонт, після якого частина віку лишається.</translation>
    </message>
    <message>
      <source>It is replaced whole when some of the elements inside it fail.</source>
      <extracomment>ui/editor/role_sentences.py</extracomment>
      <translation>Його замінюють цілком, коли відмовляють деякі з його елементів.</translation>
    </message>
    <message>
      <source>It holds only references, and is down while they make it so.</source>
      <extracomment>ui/editor/role_sentences.py</extracomment>
      <translation>Містить лише посилання, тож його стан визначають вони.</translation>
    </message>
    <message>
      <source>The elements inside it fail and are replaced separately.</source>
      <extracomment>ui/editor/role_sentences.py</extracomment>
      <translation>Його елементи відмовляють і замінюються окремо.</translation>
    </message>
    <message>
      <source>What fails inside it waits for the replacement of {name}.</source>
      <extracomment>ui/editor/role_sentences.py</extracomment>
      <translation>Те, що відмовило в ньому, чекає на заміну елемента {name}.</translation>
    </message>
    <message>
      <source>When it fails, it stays failed until an assembly around it is replaced.</source>
      <extracomment>ui/editor/role_sentences.py</extracomment>
      <translation>Після відмови лишається несправним, доки не замінять вузол, що його містить.</translation>
    </message>
    <message>
      <source>Nothing is replaced when it fails: see Problems.</source>
      <extracomment>ui/editor/role_sentences.py</extracomment>
      <translation>Після його відмови нічого не замінюють: див. «Проблеми».</translation>
    </message>
    <message>
      <source>such as € or UAH</source>
      <extracomment>ui/editor/settings_page.py</extracomment>
      <translation>як-от € чи грн</translation>
    </message>
    <message>
      <source>until precise</source>
      <extracomment>ui/editor/settings_page.py</extracomment>
      <translation>до точності</translation>
    </message>
    <message>
      <source>At {hours} operating hours a year, the years of service are {years}.</source>
      <extracomment>ui/editor/settings_page.py</extracomment>
      <translation>За річного напрацювання {hours} год років служби: {years}.</translation>
    </message>
    <message>
      <source>These reach every variant that does not override them.</source>
      <extracomment>ui/editor/settings_page.py</extracomment>
      <translation>Вони діють у кожному варіанті, який їх не перевизначає.</translation>
    </message>
    <message>
      <source>Changes here apply to variant “{name}” and those built on it.</source>
      <extracomment>ui/editor/settings_page.py</extracomment>
      <translation>Зміни тут стосуються варіанта «{name}» і побудованих на ньому.</translation>
    </message>
    <message>
      <source>One currency serves all variants.</source>
      <extracomment>ui/editor/settings_page.py</extracomment>
      <translation>Валюта одна для всіх варіантів.</translation>
    </message>
    <message>
      <source>Add inside</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Додати всередину</translation>
    </message>
    <message>
      <source>Add after</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Додати після</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Дублювати</translation>
    </message>
    <message>
      <source>Delete</source>
      <extracomment>ui/editor/structure_actions.py, ui/resources/page.py</extracomment>
      <translation>Видалити</translation>
    </message>
    <message>
      <source>Cut</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Вирізати</translation>
    </message>
    <message>
      <source>Copy</source>
      <extracomment>ui/editor/structure_actions.py, ui/results/variants_page.py</extracomment>
      <translation>Копіювати</translation>
    </message>
    <message>
      <source>Paste</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Вставити</translation>
    </message>
    <message>
      <source>Move up</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Перемістити вгору</translation>
    </message>
    <message>
      <source>Move down</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Перемістити вниз</translation>
    </message>
    <message>
      <source>Move out of its assembly</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Винести з вузла</translation>
    </message>
    <message>
      <source>Move into the element above</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Внести в елемент вище</translation>
    </message>
    <message>
      <source>Switch off</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Вимкнути</translation>
    </message>
    <message>
      <source>Revert the selection's overrides</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Скинути перевизначення вибраних</translation>
    </message>
    <message>
      <source>Mark the failing set by hand</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Задати відмовляючі елементи вручну</translation>
    </message>
    <message>
      <source>Switch on</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Увімкнути</translation>
    </message>
    <message>
      <source>Switch on in this variant</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Увімкнути в цьому варіанті</translation>
    </message>
    <message>
      <source>Switch off in this variant</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Вимкнути в цьому варіанті</translation>
    </message>
    <message>
      <source>Add an element</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Додати елемент</translation>
    </message>
    <message>
      <source>Duplicate elements</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Дублювати елементи</translation>
    </message>
    <message>
      <source>Delete everywhere</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Видалити всюди</translation>
    </message>
    <message>
      <source>Delete elements</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Видалити елементи</translation>
    </message>
    <message>
      <source>Delete them all</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Видалити всі</translation>
    </message>
    <message>
      <source>Cut elements</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Вирізати елементи</translation>
    </message>
    <message>
      <source>Paste elements</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Вставити елементи</translation>
    </message>
    <message>
      <source>Use this project’s</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Узяти з цього проєкту</translation>
    </message>
    <message>
      <source>Keep both, under new names</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Зберегти обидва, з новими назвами</translation>
    </message>
    <message>
      <source>Paste them as they are</source>
      <extracomment>ui/editor/structure_actions.py</extracomment>
      <translation>Вставити як є</translation>
    </message>
    <message>
      <source>Filter</source>
      <extracomment>ui/editor/structure_pane.py, ui/files/compare_dialog.py</extracomment>
      <translation>Фільтр</translation>
    </message>
    <message>
      <source>Finds text in designations, names, part numbers and notes.</source>
      <extracomment>ui/editor/structure_pane.py</extracomment>
      <translation>Шукає текст у позначеннях, назвах, артикулах і примітках.</translation>
    </message>
    <message>
      <source>Elements: {count} · failing set E₀: {failing}</source>
      <extracomment>ui/editor/structure_pane.py</extracomment>
      <translation>Елементів: {count} · відмовляючих E₀: {failing}</translation>
    </message>
    <message>
      <source>Found: {found} of {count}</source>
      <extracomment>ui/editor/structure_pane.py</extracomment>
      <translation>Знайдено: {found} із {count}</translation>
    </message>
    <message>
      <source>No element matches. Change the filter, or clear it.</source>
      <extracomment>ui/editor/structure_pane.py</extracomment>
      <translation>Жоден елемент не підходить. Змініть або очистьте фільтр.</translation>
    </message>
    <message>
      <source>Variant “{name}”: values that you type are its own. Adding, moving or deleting elements changes the base and every variant.</source>
      <extracomment>ui/editor/structure_pane.py</extracomment>
      <translation>Варіант «{name}»: введені значення діють лише в ньому. Додавання, переміщення й видалення елементів змінює всі варіанти, зокрема базовий.</translation>
    </message>
    <message>
      <source>Build the object with Add inside (Ins) and Add after (Ctrl+Enter), or import a parts list from the File menu.</source>
      <extracomment>ui/editor/structure_pane.py</extracomment>
      <translation>Побудуйте об’єкт командами «Додати всередину» (Ins) і «Додати після» (Ctrl+Enter) або імпортуйте перелік елементів через меню «Файл».</translation>
    </message>
    <message>
      <source>Qty</source>
      <extracomment>ui/editor/tree_cells.py</extracomment>
      <translation>К-сть</translation>
    </message>
    <message>
      <source>Mean
life μ</source>
      <extracomment>ui/editor/tree_cells.py</extracomment>
      <translation>Ресурс
μ</translation>
    </message>
    <message>
      <source>Replace time τ</source>
      <extracomment>ui/editor/tree_cells.py</extracomment>
      <translation>Час заміни τ</translation>
    </message>
    <message>
      <source>Replace cost</source>
      <extracomment>ui/editor/tree_cells.py</extracomment>
      <translation>Вартість заміни</translation>
    </message>
    <message>
      <source>A failing element is one whose failures the simulator draws; the arrow names what is then replaced. Both follow from the replacement times.</source>
      <extracomment>ui/editor/tree_cells.py</extracomment>
      <translation>Відмовляючий елемент — той, відмови якого розігрує модель; стрілка вказує відновлюваний елемент, який тоді замінюють. Обидва визначаються за часом заміни.</translation>
    </message>
    <message>
      <source>Role</source>
      <extracomment>ui/editor/tree_cells.py, ui/editor/tree_columns.py</extracomment>
      <translation>Роль</translation>
    </message>
    <message>
      <source>The sum of its parts' prices.</source>
      <extracomment>ui/editor/tree_cells.py</extracomment>
      <translation>Сума цін його складників.</translation>
    </message>
    <message>
      <source>→ itself</source>
      <extracomment>ui/editor/tree_cells.py</extracomment>
      <translation>→ сам</translation>
    </message>
    <message>
      <source>replaced</source>
      <extracomment>ui/editor/tree_cells.py</extracomment>
      <translation>відновлюваний</translation>
    </message>
    <message>
      <source>New variant…</source>
      <extracomment>ui/editor/variant_actions.py</extracomment>
      <translation>Новий варіант…</translation>
    </message>
    <message>
      <source>Rename…</source>
      <extracomment>ui/editor/variant_actions.py</extracomment>
      <translation>Перейменувати…</translation>
    </message>
    <message>
      <source>Delete this variant</source>
      <extracomment>ui/editor/variant_actions.py</extracomment>
      <translation>Видалити цей варіант</translation>
    </message>
    <message>
      <source>Previous variant</source>
      <extracomment>ui/editor/variant_actions.py</extracomment>
      <translation>Попередній варіант</translation>
    </message>
    <message>
      <source>Next variant</source>
      <extracomment>ui/editor/variant_actions.py</extracomment>
      <translation>Наступний варіант</translation>
    </message>
    <message>
      <source>The new variant follows this one in all that it does not override.</source>
      <extracomment>ui/editor/variant_actions.py</extracomment>
      <translation>Новий варіант повторює цей в усьому, чого не перевизначає.</translation>
    </message>
    <message>
      <source>Add a variant</source>
      <extracomment>ui/editor/variant_actions.py</extracomment>
      <translation>Додати варіант</translation>
    </message>
    <message>
      <source>Variant {number}</source>
      <extracomment>ui/editor/variant_actions.py</extracomment>
      <translation>Варіант {number}</translation>
    </message>
    <message>
      <source>New variant</source>
      <extracomment>ui/editor/variant_actions.py</extracomment>
      <translation>Новий варіант</translation>
    </message>
    <message>
      <source>Rename a variant</source>
      <extracomment>ui/editor/variant_actions.py</extracomment>
      <translation>Перейменувати варіант</translation>
    </message>
    <message>
      <source>Rename the variant</source>
      <extracomment>ui/editor/variant_actions.py</extracomment>
      <translation>Перейменування варіанта</translation>
    </message>
    <message>
      <source>Delete a variant</source>
      <extracomment>ui/editor/variant_actions.py</extracomment>
      <translation>Видалити варіант</translation>
    </message>
    <message>
      <source>What the comparison table calls it.</source>
      <extracomment>ui/editor/variant_actions.py</extracomment>
      <translation>Його назва в таблиці порівняння.</translation>
    </message>
    <message>
      <source>Click to revert it.</source>
      <extracomment>ui/editor/variant_form.py</extracomment>
      <translation>Клацніть, щоб скинути.</translation>
    </message>
    <message>
      <source>Click to use the base's value in this variant.</source>
      <extracomment>ui/editor/variant_form.py</extracomment>
      <translation>Клацніть, щоб узяти в цьому варіанті значення базового.</translation>
    </message>
    <message>
      <source>Click to accept it.</source>
      <extracomment>ui/editor/variant_form.py</extracomment>
      <translation>Клацніть, щоб прийняти його.</translation>
    </message>
    <message>
      <source>Recover</source>
      <extracomment>ui/files/autosave.py</extracomment>
      <translation>Відновити</translation>
    </message>
    <message>
      <source>Discard it</source>
      <extracomment>ui/files/autosave.py</extracomment>
      <translation>Відкинути</translation>
    </message>
    <message>
      <source>Ask at the next start</source>
      <extracomment>ui/files/autosave.py</extracomment>
      <translation>Спитати під час наступного запуску</translation>
    </message>
    <message>
      <source>Compare with</source>
      <extracomment>ui/files/compare_dialog.py</extracomment>
      <translation>Порівняти з файлом</translation>
    </message>
    <message>
      <source>Open project</source>
      <extracomment>ui/files/compare_dialog.py</extracomment>
      <translation>Відкритий проєкт</translation>
    </message>
    <message>
      <source>Comparing…</source>
      <extracomment>ui/files/compare_dialog.py</extracomment>
      <translation>Порівняння…</translation>
    </message>
    <message>
      <source>Compare with {name}</source>
      <extracomment>ui/files/compare_dialog.py</extracomment>
      <translation>Порівняння з {name}</translation>
    </message>
    <message>
      <source>Close</source>
      <extracomment>ui/files/compare_dialog.py, ui/manual.py, ui/tables/library_dialog.py</extracomment>
      <translation>Закрити</translation>
    </message>
    <message>
      <source>What turns the open project into {name}:</source>
      <extracomment>ui/files/compare_dialog.py</extracomment>
      <translation>Що перетворює відкритий проєкт на {name}:</translation>
    </message>
    <message>
      <source>Show only the rows that hold this text.</source>
      <extracomment>ui/files/compare_dialog.py</extracomment>
      <translation>Показувати лише рядки, що містять цей текст.</translation>
    </message>
    <message>
      <source>Rows: {count}</source>
      <extracomment>ui/files/compare_dialog.py</extracomment>
      <translation>Рядків: {count}</translation>
    </message>
    <message>
      <source>Projects, tables and fault trees ({patterns})</source>
      <extracomment>ui/files/controller.py</extracomment>
      <translation>Проєкти, таблиці та дерева відмов ({patterns})</translation>
    </message>
    <message>
      <source>All files (*)</source>
      <extracomment>ui/files/controller.py, ui/widgets/file_dialogs.py</extracomment>
      <translation>Усі файли (*)</translation>
    </message>
    <message>
      <source>Open</source>
      <extracomment>ui/files/controller.py</extracomment>
      <translation>Відкрити</translation>
    </message>
    <message>
      <source>Save</source>
      <extracomment>ui/files/controller.py, ui/menus.py</extracomment>
      <translation>Зберегти</translation>
    </message>
    <message>
      <source>Don't save</source>
      <extracomment>ui/files/controller.py</extracomment>
      <translation>Не зберігати</translation>
    </message>
    <message>
      <source>Recovering…</source>
      <extracomment>ui/files/controller.py</extracomment>
      <translation>Відновлення…</translation>
    </message>
    <message>
      <source>Save as</source>
      <extracomment>ui/files/controller.py</extracomment>
      <translation>Зберегти як</translation>
    </message>
    <message>
      <source>Save your work under another name.</source>
      <extracomment>ui/files/controller.py</extracomment>
      <translation>Збережіть роботу під іншою назвою.</translation>
    </message>
    <message>
      <source>Saving {name}…</source>
      <extracomment>ui/files/controller.py</extracomment>
      <translation>Збереження {name}…</translation>
    </message>
    <message>
      <source>Your work is still open, and the file is as it was. Try again, or save elsewhere.</source>
      <extracomment>ui/files/controller.py</extracomment>
      <translation>Ваша робота досі відкрита, а файл не змінився. Спробуйте ще раз або збережіть в іншому місці.</translation>
    </message>
    <message>
      <source>Merge…</source>
      <extracomment>ui/files/controller.py</extracomment>
      <translation>Об’єднати…</translation>
    </message>
    <message>
      <source>Save a copy…</source>
      <extracomment>ui/files/controller.py</extracomment>
      <translation>Зберегти копію…</translation>
    </message>
    <message>
      <source>{name} (copy)</source>
      <extracomment>ui/files/controller.py</extracomment>
      <translation>{name} (копія)</translation>
    </message>
    <message>
      <source>The details are in {path}.</source>
      <extracomment>ui/files/error_handler.py</extracomment>
      <translation>Подробиці — у файлі {path}.</translation>
    </message>
    <message>
      <source>ISMPN projects ({patterns})</source>
      <extracomment>ui/files/file_work.py</extracomment>
      <translation>Проєкти ISMPN ({patterns})</translation>
    </message>
    <message>
      <source>Open read-only</source>
      <extracomment>ui/files/locks.py</extracomment>
      <translation>Відкрити для читання</translation>
    </message>
    <message>
      <source>Open a copy</source>
      <extracomment>ui/files/locks.py</extracomment>
      <translation>Відкрити копію</translation>
    </message>
    <message>
      <source>Take over</source>
      <extracomment>ui/files/locks.py</extracomment>
      <translation>Перехопити</translation>
    </message>
    <message>
      <source>Take it over only if that program is no longer running.</source>
      <extracomment>ui/files/locks.py</extracomment>
      <translation>Перехоплюйте файл, лише якщо та програма вже не працює.</translation>
    </message>
    <message>
      <source>Merging…</source>
      <extracomment>ui/files/merge_dialog.py</extracomment>
      <translation>Об’єднання…</translation>
    </message>
    <message>
      <source>Merge</source>
      <extracomment>ui/files/merge_dialog.py, ui/files/merge_sources.py</extracomment>
      <translation>Об’єднати</translation>
    </message>
    <message>
      <source>Originally</source>
      <extracomment>ui/files/merge_dialog.py</extracomment>
      <translation>Спочатку</translation>
    </message>
    <message>
      <source>Mine</source>
      <extracomment>ui/files/merge_dialog.py</extracomment>
      <translation>Моє</translation>
    </message>
    <message>
      <source>Theirs</source>
      <extracomment>ui/files/merge_dialog.py</extracomment>
      <translation>Їхнє</translation>
    </message>
    <message>
      <source>After the merge</source>
      <extracomment>ui/files/merge_dialog.py</extracomment>
      <translation>Після об’єднання</translation>
    </message>
    <message>
      <source>Merge with {name}</source>
      <extracomment>ui/files/merge_dialog.py</extracomment>
      <translation>Об’єднання з {name}</translation>
    </message>
    <message>
      <source>The merge changes nothing in your project.</source>
      <extracomment>ui/files/merge_dialog.py</extracomment>
      <translation>Об’єднання нічого не змінює у вашому проєкті.</translation>
    </message>
    <message>
      <source>What the merge changes in your project</source>
      <extracomment>ui/files/merge_dialog.py</extracomment>
      <translation>Що об’єднання змінює у вашому проєкті</translation>
    </message>
    <message>
      <source>Conflicts: tick what to keep</source>
      <extracomment>ui/files/merge_dialog.py</extracomment>
      <translation>Конфлікти: позначте, що залишити</translation>
    </message>
    <message>
      <source>All mine</source>
      <extracomment>ui/files/merge_dialog.py</extracomment>
      <translation>Усе моє</translation>
    </message>
    <message>
      <source>All theirs</source>
      <extracomment>ui/files/merge_dialog.py</extracomment>
      <translation>Усе їхнє</translation>
    </message>
    <message>
      <source>Conflicts: together, the changes give errors that neither copy had</source>
      <extracomment>ui/files/merge_dialog.py</extracomment>
      <translation>Конфлікти: разом зміни дають помилки, яких не було в жодній копії</translation>
    </message>
    <message>
      <source>Merge anyway, and correct them afterwards in Problems</source>
      <extracomment>ui/files/merge_dialog.py</extracomment>
      <translation>Усе одно об’єднати, а потім виправити їх на вкладці «Проблеми»</translation>
    </message>
    <message>
      <source>Conflicts left to decide: {count}</source>
      <extracomment>ui/files/merge_dialog.py</extracomment>
      <translation>Нерозв’язаних конфліктів: {count}</translation>
    </message>
    <message>
      <source>The merged project could not run as it is.</source>
      <extracomment>ui/files/merge_dialog.py</extracomment>
      <translation>Об’єднаний проєкт у такому вигляді не вдасться запустити.</translation>
    </message>
    <message>
      <source>Ready to merge. One Undo takes it back.</source>
      <extracomment>ui/files/merge_dialog.py</extracomment>
      <translation>Усе готове до об’єднання. Його можна скасувати однією дією.</translation>
    </message>
    <message>
      <source>Bring the changes made in another copy into the open project. The file that both started from shows who changed what. Neither file is altered.</source>
      <extracomment>ui/files/merge_sources.py</extracomment>
      <translation>Перенесіть зміни з іншої копії у відкритий проєкт. Файл, з якого почалися обидві, покаже, хто що змінив. Жоден із файлів не зміниться.</translation>
    </message>
    <message>
      <source>The other copy</source>
      <extracomment>ui/files/merge_sources.py</extracomment>
      <translation>Інша копія</translation>
    </message>
    <message>
      <source>The file that your colleague changed</source>
      <extracomment>ui/files/merge_sources.py</extracomment>
      <translation>Файл, який змінив ваш колега</translation>
    </message>
    <message>
      <source>The common ancestor</source>
      <extracomment>ui/files/merge_sources.py</extracomment>
      <translation>Спільний початковий файл</translation>
    </message>
    <message>
      <source>The file as it was when you sent or received it</source>
      <extracomment>ui/files/merge_sources.py</extracomment>
      <translation>Файл на час, коли ви його надіслали чи отримали</translation>
    </message>
    <message>
      <source>Next</source>
      <extracomment>ui/files/merge_sources.py, ui/report_dialog.py</extracomment>
      <translation>Далі</translation>
    </message>
    <message>
      <source>Browse…</source>
      <extracomment>ui/files/merge_sources.py</extracomment>
      <translation>Вибрати…</translation>
    </message>
    <message>
      <source>Start it from a desktop session, or connect with “ssh -X”. The commands that “ismpn --help” lists, such as “ismpn simulate”, need no display.</source>
      <extracomment>ui/launch.py</extracomment>
      <translation>Запустіть програму в графічному сеансі або під’єднайтеся через «ssh -X». Командам зі списку «ismpn --help», як-от «ismpn simulate», дисплей не потрібен.</translation>
    </message>
    <message>
      <source>Install the application again to repair it.</source>
      <extracomment>ui/launch.py</extracomment>
      <translation>Щоб виправити це, перевстановіть програму.</translation>
    </message>
    <message>
      <source>Install the system libraries that it needs, and start again.</source>
      <extracomment>ui/launch.py</extracomment>
      <translation>Установіть потрібні їй системні бібліотеки й запустіть знову.</translation>
    </message>
    <message>
      <source>Reliability, maintenance and cost of machines built from assemblies and parts.

Built with Qt for Python (PySide6, under the LGPL), NumPy, SciPy and Numba.</source>
      <extracomment>ui/manual.py</extracomment>
      <translation>Надійність, обслуговування й вартість машин, складених із вузлів і деталей.

Створено з використанням Qt for Python (PySide6, ліцензія LGPL), NumPy, SciPy і Numba.</translation>
    </message>
    <message>
      <source>Manual</source>
      <extracomment>ui/manual.py, ui/start_commands.py</extracomment>
      <translation>Посібник</translation>
    </message>
    <message>
      <source>Back</source>
      <extracomment>ui/manual.py</extracomment>
      <translation>Назад</translation>
    </message>
    <message>
      <source>Forward</source>
      <extracomment>ui/manual.py</extracomment>
      <translation>Уперед</translation>
    </message>
    <message>
      <source>Find in the manual</source>
      <extracomment>ui/manual.py</extracomment>
      <translation>Знайти в посібнику</translation>
    </message>
    <message>
      <source>Undo</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Скасувати дію</translation>
    </message>
    <message>
      <source>Redo</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Повторити дію</translation>
    </message>
    <message>
      <source>Settings and requirements</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Параметри й вимоги</translation>
    </message>
    <message>
      <source>Run</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Розрахувати</translation>
    </message>
    <message>
      <source>Run all</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Розрахувати всі</translation>
    </message>
    <message>
      <source>Run both methods</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Розрахувати обома методами</translation>
    </message>
    <message>
      <source>Improve</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Поліпшити</translation>
    </message>
    <message>
      <source>Stop</source>
      <extracomment>ui/menus.py, ui/results/cut_sets_page.py</extracomment>
      <translation>Зупинити</translation>
    </message>
    <message>
      <source>Simulate the variant that is shown.</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Змоделювати показаний варіант.</translation>
    </message>
    <message>
      <source>Simulate every variant, to compare them.</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Змоделювати всі варіанти, щоб порівняти їх.</translation>
    </message>
    <message>
      <source>Simulate by the article's method and by the exact one.</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Змоделювати за статтею й точним методом.</translation>
    </message>
    <message>
      <source>Search for the maintenance, spares and redesigns that pay best.</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Знайти найвигідніші обслуговування, запчастини й доопрацювання.</translation>
    </message>
    <message>
      <source>Recent files</source>
      <extracomment>ui/menus.py, ui/welcome.py</extracomment>
      <translation>Нещодавні файли</translation>
    </message>
    <message>
      <source>Examples</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Приклади</translation>
    </message>
    <message>
      <source>Save as…</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Зберегти як…</translation>
    </message>
    <message>
      <source>Import from the clipboard…</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Імпортувати з буфера обміну…</translation>
    </message>
    <message>
      <source>Parts library…</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Бібліотека деталей…</translation>
    </message>
    <message>
      <source>Export the structure…</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Експортувати структуру…</translation>
    </message>
    <message>
      <source>Save an empty template…</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Зберегти порожній шаблон…</translation>
    </message>
    <message>
      <source>Save a report…</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Зберегти звіт…</translation>
    </message>
    <message>
      <source>Compare with a file…</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Порівняти з файлом…</translation>
    </message>
    <message>
      <source>Merge a colleague's copy…</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Об’єднати з копією колеги…</translation>
    </message>
    <message>
      <source>Preferences…</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Налаштування…</translation>
    </message>
    <message>
      <source>Quit</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Вийти</translation>
    </message>
    <message>
      <source>Reset the layout</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Скинути розташування панелей</translation>
    </message>
    <message>
      <source>About</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Про програму</translation>
    </message>
    <message>
      <source>Undo: {step}</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Скасувати: {step}</translation>
    </message>
    <message>
      <source>Redo: {step}</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Повторити: {step}</translation>
    </message>
    <message>
      <source>Show times in</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Одиниця часу</translation>
    </message>
    <message>
      <source>A year is 8760 hours. Files, reports and exports stay in hours.</source>
      <extracomment>ui/menus.py</extracomment>
      <translation>Рік — це 8760 годин. У файлах, звітах та експорті залишаються години.</translation>
    </message>
    <message>
      <source>Add elements to the list. Give each its replacement time if redesigned and the cost of that, then press Find.</source>
      <extracomment>ui/optimisers/design.py</extracomment>
      <translation>Додайте елементи до списку. Задайте кожному час заміни після доопрацювання та його вартість і натисніть «Знайти».</translation>
    </message>
    <message>
      <source>Possible redesigns</source>
      <extracomment>ui/optimisers/design.py</extracomment>
      <translation>Можливі доопрацювання</translation>
    </message>
    <message>
      <source>Add elements…</source>
      <extracomment>ui/optimisers/design.py</extracomment>
      <translation>Додати елементи…</translation>
    </message>
    <message>
      <source>Find them in a list of the whole structure.</source>
      <extracomment>ui/optimisers/design.py, ui/optimisers/element_pages.py</extracomment>
      <translation>Знайти їх у списку всієї структури.</translation>
    </message>
    <message>
      <source>Remove from the list</source>
      <extracomment>ui/optimisers/design.py</extracomment>
      <translation>Вилучити зі списку</translation>
    </message>
    <message>
      <source>Clear the redesigns of the marked rows.</source>
      <extracomment>ui/optimisers/design.py</extracomment>
      <translation>Очистити доопрацювання в позначених рядках.</translation>
    </message>
    <message>
      <source>Time now</source>
      <extracomment>ui/optimisers/design.py</extracomment>
      <translation>Час зараз</translation>
    </message>
    <message>
      <source>New time</source>
      <extracomment>ui/optimisers/design.py</extracomment>
      <translation>Новий час</translation>
    </message>
    <message>
      <source>Edit a redesign</source>
      <extracomment>ui/optimisers/design.py</extracomment>
      <translation>Змінити доопрацювання</translation>
    </message>
    <message>
      <source>Add redesigns</source>
      <extracomment>ui/optimisers/design.py</extracomment>
      <translation>Додати доопрацювання</translation>
    </message>
    <message>
      <source>Give each new row its time and its cost.</source>
      <extracomment>ui/optimisers/design.py</extracomment>
      <translation>Задайте час і вартість у кожному новому рядку.</translation>
    </message>
    <message>
      <source>Remove redesigns</source>
      <extracomment>ui/optimisers/design.py</extracomment>
      <translation>Вилучити доопрацювання</translation>
    </message>
    <message>
      <source>Choose elements…</source>
      <extracomment>ui/optimisers/element_pages.py</extracomment>
      <translation>Вибрати елементи…</translation>
    </message>
    <message>
      <source>Chosen: {names}.</source>
      <extracomment>ui/optimisers/element_pages.py</extracomment>
      <translation>Вибрано: {names}.</translation>
    </message>
    <message>
      <source>Choose the elements to maintain, or name a service, and press Find. Maintenance pays when an element wears out and its preventive time or cost is less than a failure's.</source>
      <extracomment>ui/optimisers/element_pages.py</extracomment>
      <translation>Виберіть елементи для обслуговування або назвіть ТО й натисніть «Знайти». Обслуговування окупається, коли елемент зношується, а час або вартість профілактики менші, ніж після відмови.</translation>
    </message>
    <message>
      <source>Choose an input, with its elements unless it is a setting, and press Find to see the indicators over its range.</source>
      <extracomment>ui/optimisers/element_pages.py</extracomment>
      <translation>Виберіть величину та, якщо це не параметр, її елементи й натисніть «Знайти», щоб побачити показники в її діапазоні.</translation>
    </message>
    <message>
      <source>half the present</source>
      <extracomment>ui/optimisers/element_pages.py</extracomment>
      <translation>половина поточного</translation>
    </message>
    <message>
      <source>twice the present</source>
      <extracomment>ui/optimisers/element_pages.py</extracomment>
      <translation>подвоєне поточне</translation>
    </message>
    <message>
      <source>Search in the background, on the current variant.</source>
      <extracomment>ui/optimisers/page.py</extracomment>
      <translation>Шукати у фоновому режимі для поточного варіанта.</translation>
    </message>
    <message>
      <source>Keep as a variant</source>
      <extracomment>ui/optimisers/page.py</extracomment>
      <translation>Зберегти як варіант</translation>
    </message>
    <message>
      <source>Add the answer to the project's variants.</source>
      <extracomment>ui/optimisers/page.py</extracomment>
      <translation>Додати відповідь до варіантів проєкту.</translation>
    </message>
    <message>
      <source>Optimise: {title}</source>
      <extracomment>ui/optimisers/page.py</extracomment>
      <translation>Оптимізація: {title}</translation>
    </message>
    <message>
      <source>Keep the answer as a variant</source>
      <extracomment>ui/optimisers/page.py</extracomment>
      <translation>Зберегти відповідь як варіант</translation>
    </message>
    <message>
      <source>Press Find to search the whole object for the least life-cycle cost that meets the requirements. It weighs redesigns, replacement ages, intervals, stocks, crews, the units that you allow to be added, and the changes in your variants.</source>
      <extracomment>ui/optimisers/pages.py</extracomment>
      <translation>Натисніть «Знайти», щоб відшукати для всього об’єкта найменшу вартість ЖЦ, за якої виконуються вимоги. Пошук зважує доопрацювання, ресурси до заміни, періодичності, запаси, бригади, блоки, які ви дозволили додати, і зміни у ваших варіантах.</translation>
    </message>
    <message>
      <source>The project's requirements</source>
      <extracomment>ui/optimisers/pages.py, ui/studies/requirement.py</extracomment>
      <translation>Вимоги проєкту</translation>
    </message>
    <message>
      <source>Give a lead time to each element whose spares must be ordered, and press Find to see what availability the money in stock buys.</source>
      <extracomment>ui/optimisers/pages.py</extracomment>
      <translation>Задайте час постачання кожному елементу, запчастини до якого треба замовляти, і натисніть «Знайти», щоб побачити залежність готовності від вартості запасу.</translation>
    </message>
    <message>
      <source>Press Find to see which inputs move the goal most.</source>
      <extracomment>ui/optimisers/pages.py</extracomment>
      <translation>Натисніть «Знайти», щоб побачити, які величини найбільше впливають на цільовий показник.</translation>
    </message>
    <message>
      <source>Appearance</source>
      <extracomment>ui/preferences.py</extracomment>
      <translation>Вигляд</translation>
    </message>
    <message>
      <source>Computing</source>
      <extracomment>ui/preferences.py</extracomment>
      <translation>Обчислення</translation>
    </message>
    <message>
      <source>Language</source>
      <extracomment>ui/preferences.py</extracomment>
      <translation>Мова</translation>
    </message>
    <message>
      <source>As the system</source>
      <extracomment>ui/preferences.py</extracomment>
      <translation>Як у системі</translation>
    </message>
    <message>
      <source>The language of the window and of reports, from the next start.</source>
      <extracomment>ui/preferences.py</extracomment>
      <translation>Мова вікна та звітів, від наступного запуску.</translation>
    </message>
    <message>
      <source>Theme</source>
      <extracomment>ui/preferences.py</extracomment>
      <translation>Тема</translation>
    </message>
    <message>
      <source>Light</source>
      <extracomment>ui/preferences.py</extracomment>
      <translation>Світла</translation>
    </message>
    <message>
      <source>Dark</source>
      <extracomment>ui/preferences.py</extracomment>
      <translation>Темна</translation>
    </message>
    <message>
      <source>The colours of the window.</source>
      <extracomment>ui/preferences.py</extracomment>
      <translation>Кольори вікна.</translation>
    </message>
    <message>
      <source>How many threads simulate on this computer. Empty: one for each core.</source>
      <extracomment>ui/preferences.py</extracomment>
      <translation>Скільки потоків моделюють на цьому комп’ютері. Порожньо: по одному на ядро.</translation>
    </message>
    <message>
      <source>Dask scheduler</source>
      <extracomment>ui/preferences.py</extracomment>
      <translation>Планувальник Dask</translation>
    </message>
    <message>
      <source>The address of a Dask scheduler, as tcp://host:8786, to simulate on its workers. Empty: simulate on this computer.</source>
      <extracomment>ui/preferences.py</extracomment>
      <translation>Адреса планувальника Dask, як-от tcp://host:8786, щоб моделювати на його обчислювачах. Порожньо: моделювати на цьому комп’ютері.</translation>
    </message>
    <message>
      <source>Preferences</source>
      <extracomment>ui/preferences_dialog.py</extracomment>
      <translation>Налаштування</translation>
    </message>
    <message>
      <source>one for each core</source>
      <extracomment>ui/preferences_dialog.py</extracomment>
      <translation>по одному на ядро</translation>
    </message>
    <message>
      <source>this computer</source>
      <extracomment>ui/preferences_dialog.py</extracomment>
      <translation>цей комп’ютер</translation>
    </message>
    <message>
      <source>The language changes at the next start.</source>
      <extracomment>ui/preferences_dialog.py</extracomment>
      <translation>Мова зміниться після наступного запуску.</translation>
    </message>
    <message>
      <source>{name} - report</source>
      <extracomment>ui/report_action.py</extracomment>
      <translation>{name} - звіт</translation>
    </message>
    <message>
      <source>PDF document (*.pdf)</source>
      <extracomment>ui/report_action.py</extracomment>
      <translation>Документ PDF (*.pdf)</translation>
    </message>
    <message>
      <source>Web page (*.html)</source>
      <extracomment>ui/report_action.py</extracomment>
      <translation>Вебсторінка (*.html)</translation>
    </message>
    <message>
      <source>Excel workbook (*.xlsx)</source>
      <extracomment>ui/report_action.py, ui/widgets/file_dialogs.py</extracomment>
      <translation>Книга Excel (*.xlsx)</translation>
    </message>
    <message>
      <source>Save a report</source>
      <extracomment>ui/report_action.py, ui/report_dialog.py</extracomment>
      <translation>Зберегти звіт</translation>
    </message>
    <message>
      <source>Checking the results…</source>
      <extracomment>ui/report_action.py, ui/results/results_page.py</extracomment>
      <translation>Перевірка результатів…</translation>
    </message>
    <message>
      <source>Run them</source>
      <extracomment>ui/report_action.py</extracomment>
      <translation>Розрахувати</translation>
    </message>
    <message>
      <source>Report without running</source>
      <extracomment>ui/report_action.py</extracomment>
      <translation>Звіт без розрахунку</translation>
    </message>
    <message>
      <source>Simulating “{name}”…</source>
      <extracomment>ui/report_action.py</extracomment>
      <translation>Моделювання «{name}»…</translation>
    </message>
    <message>
      <source>Writing the report…</source>
      <extracomment>ui/report_action.py</extracomment>
      <translation>Створення звіту…</translation>
    </message>
    <message>
      <source>The best one</source>
      <extracomment>ui/report_dialog.py</extracomment>
      <translation>Найкращий</translation>
    </message>
    <message>
      <source>Variant to show in detail</source>
      <extracomment>ui/report_dialog.py</extracomment>
      <translation>Варіант, який показати докладно</translation>
    </message>
    <message>
      <source>The answer comes first, and then the comparison and one variant in detail.</source>
      <extracomment>ui/report_dialog.py</extracomment>
      <translation>Спочатку йде відповідь, а далі порівняння й один варіант докладно.</translation>
    </message>
    <message>
      <source>The name by which elements refer to it: for a stock, the part number. If you change it, those elements get the new name.</source>
      <extracomment>ui/resources/form.py</extracomment>
      <translation>Назва, за якою на нього посилаються елементи; для запасу це артикул. Якщо її змінити, ці елементи отримають нову назву.</translation>
    </message>
    <message>
      <source>Rename a resource</source>
      <extracomment>ui/resources/form.py</extracomment>
      <translation>Перейменувати ресурс</translation>
    </message>
    <message>
      <source>Values</source>
      <extracomment>ui/resources/page.py</extracomment>
      <translation>Значення</translation>
    </message>
    <message>
      <source>Users</source>
      <extracomment>ui/resources/page.py</extracomment>
      <translation>Елементів</translation>
    </message>
    <message>
      <source>Give to the selection</source>
      <extracomment>ui/resources/page.py</extracomment>
      <translation>Призначити вибраним</translation>
    </message>
    <message>
      <source>Make the selected elements use this resource.</source>
      <extracomment>ui/resources/page.py</extracomment>
      <translation>Вибрані елементи використовуватимуть цей ресурс.</translation>
    </message>
    <message>
      <source>Add</source>
      <extracomment>ui/resources/page.py</extracomment>
      <translation>Додати</translation>
    </message>
    <message>
      <source>Stocks of spares, scheduled services, repair crews and common causes are things that elements share. Add one, select its elements in the tree, and give it to them.</source>
      <extracomment>ui/resources/page.py</extracomment>
      <translation>Запаси запчастин, планові ТО, ремонтні бригади й спільні причини відмов є спільними для елементів. Додайте ресурс, виберіть його елементи в дереві й призначте його їм.</translation>
    </message>
    <message>
      <source>Values that you type are variant “{name}”’s own. Names are the same in all.</source>
      <extracomment>ui/resources/page.py</extracomment>
      <translation>Уведені значення належать варіанту «{name}». Назви однакові в усіх варіантах.</translation>
    </message>
    <message>
      <source>{kind}. Elements that use it: {count}.</source>
      <extracomment>ui/resources/page.py</extracomment>
      <translation>{kind}. Елементів, що використовують: {count}.</translation>
    </message>
    <message>
      <source>Select some, and press “Give to the selection”.</source>
      <extracomment>ui/resources/page.py</extracomment>
      <translation>Виберіть елементи й натисніть «Призначити вибраним».</translation>
    </message>
    <message>
      <source>This element’s own. Give it a name to share it.</source>
      <extracomment>ui/resources/page.py</extracomment>
      <translation>Власний ресурс цього елемента. Дайте йому назву, щоб зробити спільним.</translation>
    </message>
    <message>
      <source>Add a resource</source>
      <extracomment>ui/resources/page.py</extracomment>
      <translation>Додати ресурс</translation>
    </message>
    <message>
      <source>Delete a resource</source>
      <extracomment>ui/resources/page.py</extracomment>
      <translation>Видалити ресурс</translation>
    </message>
    <message>
      <source>Choose a row to light it in the structure.</source>
      <extracomment>ui/results/cut_sets_page.py</extracomment>
      <translation>Виберіть рядок, щоб підсвітити його в структурі.</translation>
    </message>
    <message>
      <source>Stop calculating.</source>
      <extracomment>ui/results/cut_sets_page.py</extracomment>
      <translation>Зупинити обчислення.</translation>
    </message>
    <message>
      <source>Calculate</source>
      <extracomment>ui/results/cut_sets_page.py</extracomment>
      <translation>Обчислити</translation>
    </message>
    <message>
      <source>Start again.</source>
      <extracomment>ui/results/cut_sets_page.py</extracomment>
      <translation>Почати знову.</translation>
    </message>
    <message>
      <source>Simulate instead</source>
      <extracomment>ui/results/cut_sets_page.py</extracomment>
      <translation>Натомість змоделювати</translation>
    </message>
    <message>
      <source>Run the current variant.</source>
      <extracomment>ui/results/cut_sets_page.py</extracomment>
      <translation>Розрахувати поточний варіант.</translation>
    </message>
    <message>
      <source>Computing…</source>
      <extracomment>ui/results/cut_sets_page.py, ui/results/reliability_page.py</extracomment>
      <translation>Обчислення…</translation>
    </message>
    <message>
      <source>Stopped.</source>
      <extracomment>ui/results/cut_sets_page.py</extracomment>
      <translation>Зупинено.</translation>
    </message>
    <message>
      <source>Birnbaum: how much likelier the object is to be down when the element is.
Criticality: the share of the risk that goes if the element never fails.
Fussell–Vesely: the chance that a cut set with it is down, given that the object is.
RAW: how many times the risk grows with the element down.
RRW: how many times it shrinks if the element never fails.</source>
      <extracomment>ui/results/cut_sets_page.py</extracomment>
      <translation>Бірнбаум: наскільки зростає ймовірність відмови об’єкта, коли елемент відмовив.
Критичність: частка ризику, що зникає, якщо елемент не відмовляє.
Фассел–Веселі: ймовірність того, що відмовив переріз із ним, коли відмовив об’єкт.
RAW: у скільки разів зростає ризик, коли елемент відмовив.
RRW: у скільки разів він меншає, якщо елемент не відмовляє.</translation>
    </message>
    <message>
      <source>Weak spots</source>
      <extracomment>ui/results/pages.py</extracomment>
      <translation>Слабкі місця</translation>
    </message>
    <message>
      <source>Reliability</source>
      <extracomment>ui/results/pages.py</extracomment>
      <translation>Надійність</translation>
    </message>
    <message>
      <source>Cut sets</source>
      <extracomment>ui/results/pages.py</extracomment>
      <translation>Перерізи</translation>
    </message>
    <message>
      <source>Comparison</source>
      <extracomment>ui/results/pages.py</extracomment>
      <translation>Порівняння</translation>
    </message>
    <message>
      <source>Plots</source>
      <extracomment>ui/results/pages.py</extracomment>
      <translation>Графіки</translation>
    </message>
    <message>
      <source>Costs and resources</source>
      <extracomment>ui/results/pages.py</extracomment>
      <translation>Витрати й ресурси</translation>
    </message>
    <message>
      <source>Timeline</source>
      <extracomment>ui/results/pages.py</extracomment>
      <translation>Хронологія</translation>
    </message>
    <message>
      <source>Side by side</source>
      <extracomment>ui/results/pages.py</extracomment>
      <translation>Поруч</translation>
    </message>
    <message>
      <source>Over time</source>
      <extracomment>ui/results/pages.py</extracomment>
      <translation>У часі</translation>
    </message>
    <message>
      <source>Total cost</source>
      <extracomment>ui/results/pages.py</extracomment>
      <translation>Сумарні витрати</translation>
    </message>
    <message>
      <source>Convergence</source>
      <extracomment>ui/results/pages.py</extracomment>
      <translation>Збіжність</translation>
    </message>
    <message>
      <source>By cause</source>
      <extracomment>ui/results/pages.py</extracomment>
      <translation>За причинами</translation>
    </message>
    <message>
      <source>Select an element to see its own life.</source>
      <extracomment>ui/results/reliability_page.py</extracomment>
      <translation>Виберіть елемент, щоб побачити його власний ресурс.</translation>
    </message>
    <message>
      <source>Its chances do not change with time, so there is no plot.</source>
      <extracomment>ui/results/reliability_page.py</extracomment>
      <translation>Його ймовірності не змінюються з часом, тож графіка немає.</translation>
    </message>
    <message>
      <source>Running…</source>
      <extracomment>ui/results/results_page.py</extracomment>
      <translation>Триває розрахунок…</translation>
    </message>
    <message>
      <source>Build or import a structure, then press Run.</source>
      <extracomment>ui/results/results_page.py, ui/results/variants_page.py</extracomment>
      <translation>Побудуйте або імпортуйте структуру й натисніть «Розрахувати».</translation>
    </message>
    <message>
      <source>The inputs have changed since the last run. Press Run all.</source>
      <extracomment>ui/results/results_page.py</extracomment>
      <translation>Після останнього розрахунку вхідні дані змінилися. Натисніть «Розрахувати всі».</translation>
    </message>
    <message>
      <source>There are no results yet. Press Run all.</source>
      <extracomment>ui/results/results_page.py</extracomment>
      <translation>Результатів ще немає. Натисніть «Розрахувати всі».</translation>
    </message>
    <message>
      <source>Checking the inputs…</source>
      <extracomment>ui/results/run_controller.py</extracomment>
      <translation>Перевірка вхідних даних…</translation>
    </message>
    <message>
      <source>Running “{name}”, {method} ({number} of {count})</source>
      <extracomment>ui/results/run_controller.py</extracomment>
      <translation>Розрахунок «{name}», {method} ({number} із {count})</translation>
    </message>
    <message>
      <source>Run anyway</source>
      <extracomment>ui/results/run_controller.py</extracomment>
      <translation>Усе одно розрахувати</translation>
    </message>
    <message>
      <source>Skip it</source>
      <extracomment>ui/results/run_controller.py</extracomment>
      <translation>Пропустити</translation>
    </message>
    <message>
      <source>Variant “{name}”: {question}</source>
      <extracomment>ui/results/run_controller.py</extracomment>
      <translation>Варіант «{name}»: {question}</translation>
    </message>
    <message>
      <source>“{name}” cannot run.</source>
      <extracomment>ui/results/run_controller.py</extracomment>
      <translation>Варіант «{name}» неможливо розрахувати.</translation>
    </message>
    <message>
      <source>Nor can: {names}.</source>
      <extracomment>ui/results/run_controller.py</extracomment>
      <translation>Так само й ці: {names}.</translation>
    </message>
    <message>
      <source>Compiling the simulator, once for this installation…</source>
      <extracomment>ui/results/run_controller.py</extracomment>
      <translation>Компіляція моделі, один раз після встановлення…</translation>
    </message>
    <message>
      <source>Starting…</source>
      <extracomment>ui/results/run_controller.py</extracomment>
      <translation>Запуск…</translation>
    </message>
    <message>
      <source>Stop the run</source>
      <extracomment>ui/results/run_status.py</extracomment>
      <translation>Зупинити розрахунок</translation>
    </message>
    <message>
      <source>{work}: about {time} left</source>
      <extracomment>ui/results/run_status.py</extracomment>
      <translation>{work}: залишилося приблизно {time}</translation>
    </message>
    <message>
      <source>Instant estimate: computing…</source>
      <extracomment>ui/results/run_status.py</extracomment>
      <translation>Експрес-оцінка: обчислення…</translation>
    </message>
    <message>
      <source>The current variant's expected figures over the horizon, from the renewal equations. They are within 0.5% of what a long simulation gives. Where the object runs through repairs, they are exact for the long run, if its parts are independent.</source>
      <extracomment>ui/results/run_status.py</extracomment>
      <translation>Очікувані показники поточного варіанта за горизонт, з рівнянь відновлення. Вони відрізняються від довгого моделювання не більш як на 0,5%. Якщо об’єкт працює під час ремонтів, вони точні для усталеного режиму за незалежних деталей.</translation>
    </message>
    <message>
      <source>Each number is another possible history.</source>
      <extracomment>ui/results/timeline_page.py</extracomment>
      <translation>Кожен номер — інша можлива історія.</translation>
    </message>
    <message>
      <source>Hide the uneventful</source>
      <extracomment>ui/results/timeline_page.py</extracomment>
      <translation>Сховати незмінні</translation>
    </message>
    <message>
      <source>Leave out elements whose state never changes.</source>
      <extracomment>ui/results/timeline_page.py</extracomment>
      <translation>Не показувати елементи, стан яких не змінюється.</translation>
    </message>
    <message>
      <source>Run number</source>
      <extracomment>ui/results/timeline_page.py</extracomment>
      <translation>Номер прогону</translation>
    </message>
    <message>
      <source>Simulating one run…</source>
      <extracomment>ui/results/timeline_page.py</extracomment>
      <translation>Моделювання одного прогону…</translation>
    </message>
    <message>
      <source>Double-click an event to zoom in on it.</source>
      <extracomment>ui/results/timeline_page.py</extracomment>
      <translation>Двічі клацніть подію, щоб наблизити її.</translation>
    </message>
    <message>
      <source>“{name}” has no results yet. Press Run.</source>
      <extracomment>ui/results/topics_page.py</extracomment>
      <translation>Варіант «{name}» ще не має результатів. Натисніть «Розрахувати».</translation>
    </message>
    <message>
      <source>All results</source>
      <extracomment>ui/results/variants_page.py</extracomment>
      <translation>Усі результати</translation>
    </message>
    <message>
      <source>The answer, plots, costs and the timeline.</source>
      <extracomment>ui/results/variants_page.py</extracomment>
      <translation>Відповідь, графіки, витрати та хронологія.</translation>
    </message>
    <message>
      <source>Run exact</source>
      <extracomment>ui/results/variants_page.py</extracomment>
      <translation>Розрахувати точно</translation>
    </message>
    <message>
      <source>The variant that changes are measured from.</source>
      <extracomment>ui/results/variants_page.py</extracomment>
      <translation>Варіант, від якого рахують зміни.</translation>
    </message>
    <message>
      <source>Get the details too by the exact method, where the roll-up is off.</source>
      <extracomment>ui/results/variants_page.py</extracomment>
      <translation>Отримати за точним методом і подробиці там, де зведення хибить.</translation>
    </message>
    <message>
      <source>Copy the table, to paste it into a spreadsheet.</source>
      <extracomment>ui/results/variants_page.py</extracomment>
      <translation>Копіювати таблицю, щоб вставити її в електронну таблицю.</translation>
    </message>
    <message>
      <source>± gives the 95% interval. Click a row to show its variant.</source>
      <extracomment>ui/results/variants_page.py</extracomment>
      <translation>± задає 95% інтервал. Клацніть рядок, щоб показати його варіант.</translation>
    </message>
    <message>
      <source>Press Run for the current variant, or Run all.</source>
      <extracomment>ui/results/variants_page.py</extracomment>
      <translation>Натисніть «Розрахувати» для поточного варіанта або «Розрахувати всі».</translation>
    </message>
    <message>
      <source>Choose the baseline</source>
      <extracomment>ui/results/variants_page.py</extracomment>
      <translation>Вибрати еталон</translation>
    </message>
    <message>
      <source>Assemblies</source>
      <extracomment>ui/results/weak_spots_page.py</extracomment>
      <translation>Вузли</translation>
    </message>
    <message>
      <source>Elements: those that fail or are maintained. Assemblies: each with all inside it.</source>
      <extracomment>ui/results/weak_spots_page.py</extracomment>
      <translation>Елементи: ті, що відмовляють або обслуговуються. Вузли: кожен разом з усім, що в ньому.</translation>
    </message>
    <message>
      <source>Show</source>
      <extracomment>ui/results/weak_spots_page.py</extracomment>
      <translation>Показати</translation>
    </message>
    <message>
      <source>Rank by</source>
      <extracomment>ui/results/weak_spots_page.py</extracomment>
      <translation>Критерій</translation>
    </message>
    <message>
      <source>What the order and the plot follow.</source>
      <extracomment>ui/results/weak_spots_page.py</extracomment>
      <translation>За чим упорядковано таблицю й побудовано графік.</translation>
    </message>
    <message>
      <source>Nothing of this kind failed or was replaced.</source>
      <extracomment>ui/results/weak_spots_page.py</extracomment>
      <translation>Серед них не було ні відмов, ні замін.</translation>
    </message>
    <message>
      <source>New project</source>
      <extracomment>ui/start_commands.py</extracomment>
      <translation>Новий проєкт</translation>
    </message>
    <message>
      <source>Build an object from its assemblies and parts.</source>
      <extracomment>ui/start_commands.py</extracomment>
      <translation>Побудуйте об’єкт із вузлів і деталей.</translation>
    </message>
    <message>
      <source>Import a parts list…</source>
      <extracomment>ui/start_commands.py</extracomment>
      <translation>Імпортувати перелік елементів…</translation>
    </message>
    <message>
      <source>From a spreadsheet, a CSV file or a fault tree.</source>
      <extracomment>ui/start_commands.py</extracomment>
      <translation>З електронної таблиці, файлу CSV або дерева відмов.</translation>
    </message>
    <message>
      <source>Open…</source>
      <extracomment>ui/start_commands.py</extracomment>
      <translation>Відкрити…</translation>
    </message>
    <message>
      <source>A project that you or a colleague saved.</source>
      <extracomment>ui/start_commands.py</extracomment>
      <translation>Проєкт, який зберегли ви або колега.</translation>
    </message>
    <message>
      <source>The article's Table 1</source>
      <extracomment>ui/start_commands.py</extracomment>
      <translation>Таблиця 1 зі статті</translation>
    </message>
    <message>
      <source>Eleven parts in four variants. Open it and press Run all.</source>
      <extracomment>ui/start_commands.py</extracomment>
      <translation>Одинадцять деталей у чотирьох варіантах. Відкрийте й натисніть «Розрахувати всі».</translation>
    </message>
    <message>
      <source>Radar station</source>
      <extracomment>ui/start_commands.py</extracomment>
      <translation>Радіолокаційна станція</translation>
    </message>
    <message>
      <source>An illustrative station with redundancy, maintenance and spares.</source>
      <extracomment>ui/start_commands.py</extracomment>
      <translation>Ілюстративна станція з резервуванням, обслуговуванням і запчастинами.</translation>
    </message>
    <message>
      <source>Pumping station</source>
      <extracomment>ui/start_commands.py</extracomment>
      <translation>Насосна станція</translation>
    </message>
    <message>
      <source>An illustrative plant with a standby diesel, a crew and a proof-tested trip.</source>
      <extracomment>ui/start_commands.py</extracomment>
      <translation>Ілюстративна установка з резервним дизелем, бригадою та захистом, який періодично перевіряють.</translation>
    </message>
    <message>
      <source>A ten-minute tutorial, the model and its assumptions.</source>
      <extracomment>ui/start_commands.py</extracomment>
      <translation>Десятихвилинний вступ, модель і її припущення (англійською).</translation>
    </message>
    <message>
      <source>Make a variant</source>
      <extracomment>ui/studies/conditions.py</extracomment>
      <translation>Створити варіант</translation>
    </message>
    <message>
      <source>Add a variant of the one shown, in which the element has these factors.</source>
      <extracomment>ui/studies/conditions.py</extracomment>
      <translation>Додати на основі показаного варіант, у якому елемент має ці коефіцієнти.</translation>
    </message>
    <message>
      <source>Set in the variant shown</source>
      <extracomment>ui/studies/conditions.py</extracomment>
      <translation>Задати в цьому варіанті</translation>
    </message>
    <message>
      <source>Give the element these factors, instead of its own, in the variant shown.</source>
      <extracomment>ui/studies/conditions.py</extracomment>
      <translation>Задати елементу в показаному варіанті ці коефіцієнти замість його власних.</translation>
    </message>
    <message>
      <source>For {element} and everything in it, in “{variant}”. Select another element to set factors on its branch.</source>
      <extracomment>ui/studies/conditions.py</extracomment>
      <translation>Для елемента {element} і всього в ньому, у варіанті «{variant}». Виберіть інший елемент, щоб задати коефіцієнти для його гілки.</translation>
    </message>
    <message>
      <source>Add variant {name}</source>
      <extracomment>ui/studies/conditions.py</extracomment>
      <translation>Додати варіант {name}</translation>
    </message>
    <message>
      <source>The variant “{name}” is added. Run all variants to compare them.</source>
      <extracomment>ui/studies/conditions.py</extracomment>
      <translation>Варіант «{name}» додано. Розрахуйте всі варіанти, щоб порівняти їх.</translation>
    </message>
    <message>
      <source>Set operating conditions</source>
      <extracomment>ui/studies/conditions.py</extracomment>
      <translation>Задати умови експлуатації</translation>
    </message>
    <message>
      <source>The factors are set in “{name}”.</source>
      <extracomment>ui/studies/conditions.py</extracomment>
      <translation>Коефіцієнти задано у варіанті «{name}».</translation>
    </message>
    <message>
      <source>States and transition rates</source>
      <extracomment>ui/studies/duplication.py</extracomment>
      <translation>Стани й інтенсивності переходів</translation>
    </message>
    <message>
      <source>Save as picture…</source>
      <extracomment>ui/studies/duplication.py</extracomment>
      <translation>Зберегти як зображення…</translation>
    </message>
    <message>
      <source>Lives: paste, type or open them</source>
      <extracomment>ui/studies/fitting.py</extracomment>
      <translation>Спостереження: вставте, введіть або відкрийте</translation>
    </message>
    <message>
      <source>Open lives…</source>
      <extracomment>ui/studies/fitting.py</extracomment>
      <translation>Відкрити дані…</translation>
    </message>
    <message>
      <source>Read the lives from a table or a workbook.</source>
      <extracomment>ui/studies/fitting.py</extracomment>
      <translation>Прочитати спостереження з таблиці або книги.</translation>
    </message>
    <message>
      <source>Columns…</source>
      <extracomment>ui/studies/fitting.py</extracomment>
      <translation>Стовпці…</translation>
    </message>
    <message>
      <source>See and change how the table is read.</source>
      <extracomment>ui/studies/fitting.py</extracomment>
      <translation>Переглянути й змінити, як прочитано таблицю.</translation>
    </message>
    <message>
      <source>Apply to all matching parts</source>
      <extracomment>ui/studies/fitting.py</extracomment>
      <translation>Застосувати до всіх відповідних деталей</translation>
    </message>
    <message>
      <source>Give each part the fit of its number or name, in one step, in the variant shown.</source>
      <extracomment>ui/studies/fitting.py</extracomment>
      <translation>Надати кожній деталі оцінку за її артикулом або назвою, одним кроком, у показаному варіанті.</translation>
    </message>
    <message>
      <source>Apply to the selected parts</source>
      <extracomment>ui/studies/fitting.py</extracomment>
      <translation>Застосувати до вибраних деталей</translation>
    </message>
    <message>
      <source>Give the selected parts the fitted law, in the variant shown.</source>
      <extracomment>ui/studies/fitting.py</extracomment>
      <translation>Задати вибраним деталям підібраний закон у показаному варіанті.</translation>
    </message>
    <message>
      <source>The mode or part to describe, and to apply to a selection.</source>
      <extracomment>ui/studies/fitting.py</extracomment>
      <translation>Вид відмови або деталь, оцінку якої описати та застосувати до виділеного.</translation>
    </message>
    <message>
      <source>Show the fit of</source>
      <extracomment>ui/studies/fitting.py</extracomment>
      <translation>Показати оцінку для</translation>
    </message>
    <message>
      <source>Open lives</source>
      <extracomment>ui/studies/fitting.py</extracomment>
      <translation>Відкрити спостереження</translation>
    </message>
    <message>
      <source>Apply a fitted law</source>
      <extracomment>ui/studies/fitting.py</extracomment>
      <translation>Застосувати підібраний закон</translation>
    </message>
    <message>
      <source>Apply the fitted laws</source>
      <extracomment>ui/studies/fitting.py</extracomment>
      <translation>Застосувати оцінені закони</translation>
    </message>
    <message>
      <source>Applied in “{variant}” to: {ids}. Any operating conditions act on top of it.</source>
      <extracomment>ui/studies/fitting.py</extracomment>
      <translation>У варіанті «{variant}» застосовано до елементів: {ids}. Умови експлуатації, якщо вони є, діють додатково.</translation>
    </message>
    <message>
      <source>Field data: {name}</source>
      <extracomment>ui/studies/life_data_dialog.py</extracomment>
      <translation>Дані експлуатації: {name}</translation>
    </message>
    <message>
      <source>Reading the table…</source>
      <extracomment>ui/studies/life_data_dialog.py, ui/tables/import_dialog.py, ui/tables/library_dialog.py</extracomment>
      <translation>Читання таблиці…</translation>
    </message>
    <message>
      <source>Records: {count}; failures: {failed}.</source>
      <extracomment>ui/studies/life_data_dialog.py</extracomment>
      <translation>Записів: {count}; відмов: {failed}.</translation>
    </message>
    <message>
      <source>Answer the question above.</source>
      <extracomment>ui/studies/life_data_dialog.py</extracomment>
      <translation>Дайте відповідь на запитання вище.</translation>
    </message>
    <message>
      <source>Faults: {count}. Correct the table or the columns.</source>
      <extracomment>ui/studies/life_data_dialog.py, ui/tables/import_dialog.py</extracomment>
      <translation>Помилок: {count}. Виправте таблицю або стовпці.</translation>
    </message>
    <message>
      <source>The sheet that holds the records.</source>
      <extracomment>ui/studies/life_data_dialog.py</extracomment>
      <translation>Аркуш, що містить записи.</translation>
    </message>
    <message>
      <source>year-month-day</source>
      <extracomment>ui/studies/life_data_dialog.py</extracomment>
      <translation>рік-місяць-день</translation>
    </message>
    <message>
      <source>Sheet</source>
      <extracomment>ui/studies/life_data_dialog.py, ui/tables/import_dialog.py</extracomment>
      <translation>Аркуш</translation>
    </message>
    <message>
      <source>All were new on</source>
      <extracomment>ui/studies/life_data_dialog.py</extracomment>
      <translation>Усі були новими</translation>
    </message>
    <message>
      <source>Known to run until</source>
      <extracomment>ui/studies/life_data_dialog.py</extracomment>
      <translation>Напевно працювали до</translation>
    </message>
    <message>
      <source>Use these records</source>
      <extracomment>ui/studies/life_data_dialog.py</extracomment>
      <translation>Використати ці записи</translation>
    </message>
    <message>
      <source>One unit a row. time: its age at failure, or now. event: 1 if it failed, 0 if it still runs. entry, which may be left out: its age when watching began.</source>
      <extracomment>ui/studies/life_data_editor.py</extracomment>
      <translation>Один виріб на рядок. time: його вік на момент відмови або тепер. event: 1, якщо відмовив, 0, якщо ще працює. entry (необов’язково): його вік на початку спостереження.</translation>
    </message>
    <message>
      <source>Reading the lives…</source>
      <extracomment>ui/studies/life_data_editor.py</extracomment>
      <translation>Читання спостережень…</translation>
    </message>
    <message>
      <source>Press “Columns…” to answer.</source>
      <extracomment>ui/studies/life_data_editor.py</extracomment>
      <translation>Щоб відповісти, натисніть «Стовпці…».</translation>
    </message>
    <message>
      <source>Edit field data</source>
      <extracomment>ui/studies/life_data_editor.py</extracomment>
      <translation>Змінити дані експлуатації</translation>
    </message>
    <message>
      <source>Apply</source>
      <extracomment>ui/studies/logged_unit_dialog.py, ui/tables/value_dialog.py</extracomment>
      <translation>Застосувати</translation>
    </message>
    <message>
      <source>Progress of the search</source>
      <extracomment>ui/studies/on_demand_page.py</extracomment>
      <translation>Перебіг пошуку</translation>
    </message>
    <message>
      <source>Cancel</source>
      <extracomment>ui/studies/on_demand_page.py, ui/widgets/dialog_buttons.py, ui/widgets/messages.py, ui/widgets/waiting.py</extracomment>
      <translation>Скасувати</translation>
    </message>
    <message>
      <source>Searching…</source>
      <extracomment>ui/studies/on_demand_page.py</extracomment>
      <translation>Триває пошук…</translation>
    </message>
    <message>
      <source>Start anyway</source>
      <extracomment>ui/studies/on_demand_page.py</extracomment>
      <translation>Усе одно почати</translation>
    </message>
    <message>
      <source>Start from the selected element</source>
      <extracomment>ui/studies/page.py</extracomment>
      <translation>Узяти з вибраного елемента</translation>
    </message>
    <message>
      <source>Fill the form from the element that is selected in the structure.</source>
      <extracomment>ui/studies/page.py</extracomment>
      <translation>Заповнити форму за елементом, вибраним у структурі.</translation>
    </message>
    <message>
      <source>Edit study: {title}</source>
      <extracomment>ui/studies/page.py</extracomment>
      <translation>Змінити дослідження: {title}</translation>
    </message>
    <message>
      <source>Calculating…</source>
      <extracomment>ui/studies/page.py</extracomment>
      <translation>Обчислення…</translation>
    </message>
    <message>
      <source>Started from element {id}.</source>
      <extracomment>ui/studies/page.py</extracomment>
      <translation>Дані взято з елемента {id}.</translation>
    </message>
    <message>
      <source>Reading the element…</source>
      <extracomment>ui/studies/page.py</extracomment>
      <translation>Читання елемента…</translation>
    </message>
    <message>
      <source>Require this P over t of the object</source>
      <extracomment>ui/studies/requirement.py</extracomment>
      <translation>Зробити вимогою до об’єкта</translation>
    </message>
    <message>
      <source>Make this probability and running time a requirement of the project.</source>
      <extracomment>ui/studies/requirement.py</extracomment>
      <translation>Зробити цю ймовірність і час роботи вимогою проєкту.</translation>
    </message>
    <message>
      <source>State a requirement on the left, and every variant is judged against it.</source>
      <extracomment>ui/studies/requirement.py</extracomment>
      <translation>Задайте вимогу ліворуч, і кожен варіант буде перевірено на відповідність їй.</translation>
    </message>
    <message>
      <source>Edit requirements</source>
      <extracomment>ui/studies/requirements_form.py</extracomment>
      <translation>Змінити вимоги</translation>
    </message>
    <message>
      <source>Apply as new variants</source>
      <extracomment>ui/studies/selection.py</extracomment>
      <translation>Створити варіанти</translation>
    </message>
    <message>
      <source>Add two variants, in which the selected element is assembled at random and selectively. The first becomes the baseline of the comparison.</source>
      <extracomment>ui/studies/selection.py</extracomment>
      <translation>Додати два варіанти, у яких вибраний елемент складено випадково й селективно. Перший стане еталоном для порівняння.</translation>
    </message>
    <message>
      <source>Making the variants…</source>
      <extracomment>ui/studies/selection.py</extracomment>
      <translation>Створення варіантів…</translation>
    </message>
    <message>
      <source>Apply selective assembly</source>
      <extracomment>ui/studies/selection.py</extracomment>
      <translation>Застосувати селективне складання</translation>
    </message>
    <message>
      <source>Added: “{random}”, now the baseline, and “{selective}”. Run all variants: the change between these two is the effect of selection.</source>
      <extracomment>ui/studies/selection.py</extracomment>
      <translation>Додано «{random}» (тепер це еталон) і «{selective}». Розрахуйте всі варіанти: різниця між цими двома і є ефектом селекції.</translation>
    </message>
    <message>
      <source>How far could the figures be off, and does the choice of a variant survive that? Type a range for all mean lives, such as x2, or give elements their own under “More inputs” in their form. Then press Find.</source>
      <extracomment>ui/studies/uncertainty.py</extracomment>
      <translation>Наскільки можуть помилятися показники і чи встоїть вибір варіанта? Введіть діапазон для всіх середніх ресурсів, як-от ×2, або задайте елементам власні в їхній формі, серед додаткових величин. Потім натисніть «Знайти».</translation>
    </message>
    <message>
      <source>Work the variants out for draws of the inputs.</source>
      <extracomment>ui/studies/uncertainty.py</extracomment>
      <translation>Розрахувати варіанти для вибірок величин.</translation>
    </message>
    <message>
      <source>such as x2</source>
      <extracomment>ui/studies/uncertainty.py</extracomment>
      <translation>наприклад, x2</translation>
    </message>
    <message>
      <source>Choose the element that the page works on.</source>
      <extracomment>ui/study_tabs.py</extracomment>
      <translation>Вибрати елемент, з яким працює сторінка.</translation>
    </message>
    <message>
      <source>Choose an element…</source>
      <extracomment>ui/study_tabs.py</extracomment>
      <translation>Вибрати елемент…</translation>
    </message>
    <message>
      <source>Selected: {name}</source>
      <extracomment>ui/study_tabs.py</extracomment>
      <translation>Вибрано: {name}</translation>
    </message>
    <message>
      <source>Selected elements: {count}</source>
      <extracomment>ui/study_tabs.py</extracomment>
      <translation>Вибрано елементів: {count}</translation>
    </message>
    <message>
      <source>Import a parts list or fault tree</source>
      <extracomment>ui/tables/actions.py</extracomment>
      <translation>Імпорт переліку елементів або дерева відмов</translation>
    </message>
    <message>
      <source>Export the structure of “{variant}”</source>
      <extracomment>ui/tables/actions.py</extracomment>
      <translation>Експорт структури варіанта «{variant}»</translation>
    </message>
    <message>
      <source>{name} - structure</source>
      <extracomment>ui/tables/actions.py</extracomment>
      <translation>{name} - структура</translation>
    </message>
    <message>
      <source>Save an empty table to fill in</source>
      <extracomment>ui/tables/actions.py</extracomment>
      <translation>Зберегти порожню таблицю для заповнення</translation>
    </message>
    <message>
      <source>template</source>
      <extracomment>ui/tables/actions.py</extracomment>
      <translation>шаблон</translation>
    </message>
    <message>
      <source>Fill in from the library</source>
      <extracomment>ui/tables/actions.py</extracomment>
      <translation>Заповнити з бібліотеки</translation>
    </message>
    <message>
      <source>Import a table</source>
      <extracomment>ui/tables/actions.py</extracomment>
      <translation>Імпортувати таблицю</translation>
    </message>
    <message>
      <source>Open-PSA fault tree</source>
      <extracomment>ui/tables/actions.py</extracomment>
      <translation>Дерево відмов Open-PSA</translation>
    </message>
    <message>
      <source>Writing {name}…</source>
      <extracomment>ui/tables/actions.py</extracomment>
      <translation>Запис {name}…</translation>
    </message>
    <message>
      <source>Heading</source>
      <extracomment>ui/tables/column_list.py</extracomment>
      <translation>Заголовок</translation>
    </message>
    <message>
      <source>First values</source>
      <extracomment>ui/tables/column_list.py</extracomment>
      <translation>Перші значення</translation>
    </message>
    <message>
      <source>Read as</source>
      <extracomment>ui/tables/column_list.py</extracomment>
      <translation>Читати як</translation>
    </message>
    <message>
      <source>Unit</source>
      <extracomment>ui/tables/column_list.py</extracomment>
      <translation>Одиниця</translation>
    </message>
    <message>
      <source>(ignored)</source>
      <extracomment>ui/tables/column_list.py</extracomment>
      <translation>(пропустити)</translation>
    </message>
    <message>
      <source>What this column holds.</source>
      <extracomment>ui/tables/column_list.py</extracomment>
      <translation>Що містить цей стовпець.</translation>
    </message>
    <message>
      <source>The unit that this column's numbers are in.</source>
      <extracomment>ui/tables/column_list.py</extracomment>
      <translation>Одиниця, у якій задано числа цього стовпця.</translation>
    </message>
    <message>
      <source>The sheet that holds the parts list.</source>
      <extracomment>ui/tables/import_dialog.py</extracomment>
      <translation>Аркуш, на якому міститься перелік елементів.</translation>
    </message>
    <message>
      <source>Change it if the names look garbled.</source>
      <extracomment>ui/tables/import_dialog.py</extracomment>
      <translation>Змініть, якщо назви спотворено.</translation>
    </message>
    <message>
      <source>Settles numbers such as 1,000 and 1.000.</source>
      <extracomment>ui/tables/import_dialog.py</extracomment>
      <translation>Визначає, як читати числа на зразок 1,000 і 1.000.</translation>
    </message>
    <message>
      <source>Clipboard</source>
      <extracomment>ui/tables/import_dialog.py</extracomment>
      <translation>Буфер обміну</translation>
    </message>
    <message>
      <source>Import: {name}</source>
      <extracomment>ui/tables/import_dialog.py</extracomment>
      <translation>Імпорт: {name}</translation>
    </message>
    <message>
      <source>Elements after the import: {count}</source>
      <extracomment>ui/tables/import_dialog.py</extracomment>
      <translation>Елементів після імпорту: {count}</translation>
    </message>
    <message>
      <source>Answer the question above to see the tree.</source>
      <extracomment>ui/tables/import_dialog.py</extracomment>
      <translation>Щоб побачити дерево, дайте відповідь на запитання вище.</translation>
    </message>
    <message>
      <source>Faults: {count}. Correct the file.</source>
      <extracomment>ui/tables/import_dialog.py</extracomment>
      <translation>Помилок: {count}. Виправте файл.</translation>
    </message>
    <message>
      <source>Encoding</source>
      <extracomment>ui/tables/import_dialog.py</extracomment>
      <translation>Кодування</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <extracomment>ui/tables/import_dialog.py</extracomment>
      <translation>Десятковий знак</translation>
    </message>
    <message>
      <source>Mission time…</source>
      <extracomment>ui/tables/import_dialog.py</extracomment>
      <translation>Час завдання…</translation>
    </message>
    <message>
      <source>Forget the answers</source>
      <extracomment>ui/tables/import_dialog.py, ui/tables/table_dialog.py</extracomment>
      <translation>Забути відповіді</translation>
    </message>
    <message>
      <source>After you have corrected and saved it in another program.</source>
      <extracomment>ui/tables/import_dialog.py</extracomment>
      <translation>Після того як ви виправили й зберегли його в іншій програмі.</translation>
    </message>
    <message>
      <source>Read the file again</source>
      <extracomment>ui/tables/import_dialog.py, ui/tables/library_dialog.py</extracomment>
      <translation>Перечитати файл</translation>
    </message>
    <message>
      <source>Columns of the table</source>
      <extracomment>ui/tables/import_dialog.py</extracomment>
      <translation>Стовпці таблиці</translation>
    </message>
    <message>
      <source>Resulting tree</source>
      <extracomment>ui/tables/import_dialog.py</extracomment>
      <translation>Отримане дерево</translation>
    </message>
    <message>
      <source>Under the selected element</source>
      <extracomment>ui/tables/import_dialog.py</extracomment>
      <translation>У вибраний елемент</translation>
    </message>
    <message>
      <source>Under {element}</source>
      <extracomment>ui/tables/import_dialog.py</extracomment>
      <translation>В елемент {element}</translation>
    </message>
    <message>
      <source>As a new project</source>
      <extracomment>ui/tables/import_dialog.py</extracomment>
      <translation>Як новий проєкт</translation>
    </message>
    <message>
      <source>The open project is closed.</source>
      <extracomment>ui/tables/import_dialog.py</extracomment>
      <translation>Відкритий проєкт буде закрито.</translation>
    </message>
    <message>
      <source>The table's top rows become parts of the element selected in the tree.</source>
      <extracomment>ui/tables/import_dialog.py</extracomment>
      <translation>Верхні рядки таблиці стануть складниками елемента, вибраного в дереві.</translation>
    </message>
    <message>
      <source>As a revision of this project</source>
      <extracomment>ui/tables/import_dialog.py</extracomment>
      <translation>Як нову редакцію цього проєкту</translation>
    </message>
    <message>
      <source>Elements are updated by id, added and removed to match the table. Variants, and values that the table has no column for, are kept.</source>
      <extracomment>ui/tables/import_dialog.py</extracomment>
      <translation>Елементи буде оновлено за позначенням, додано й вилучено відповідно до таблиці. Варіанти та значення, для яких у таблиці немає стовпця, збережуться.</translation>
    </message>
    <message>
      <source>Import</source>
      <extracomment>ui/tables/import_dialog.py</extracomment>
      <translation>Імпортувати</translation>
    </message>
    <message>
      <source>Automatic</source>
      <extracomment>ui/tables/import_dialog.py</extracomment>
      <translation>Автоматично</translation>
    </message>
    <message>
      <source>Columns of the library</source>
      <extracomment>ui/tables/library_dialog.py</extracomment>
      <translation>Стовпці бібліотеки</translation>
    </message>
    <message>
      <source>Choose a library…</source>
      <extracomment>ui/tables/library_dialog.py</extracomment>
      <translation>Вибрати бібліотеку…</translation>
    </message>
    <message>
      <source>Start one from this project…</source>
      <extracomment>ui/tables/library_dialog.py</extracomment>
      <translation>Почати з цього проєкту…</translation>
    </message>
    <message>
      <source>A table with a row for each kind of part, for you to fill in.</source>
      <extracomment>ui/tables/library_dialog.py</extracomment>
      <translation>Таблиця з рядком для кожного виду деталей, яку ви заповните.</translation>
    </message>
    <message>
      <source>Leave out the selected</source>
      <extracomment>ui/tables/library_dialog.py</extracomment>
      <translation>Пропустити вибрані</translation>
    </message>
    <message>
      <source>Also take the library's values where they differ</source>
      <extracomment>ui/tables/library_dialog.py</extracomment>
      <translation>Узяти з бібліотеки й значення, що відрізняються</translation>
    </message>
    <message>
      <source>Fill in</source>
      <extracomment>ui/tables/library_dialog.py</extracomment>
      <translation>Заповнити</translation>
    </message>
    <message>
      <source>library</source>
      <extracomment>ui/tables/library_dialog.py</extracomment>
      <translation>бібліотека</translation>
    </message>
    <message>
      <source>Fill it in with a spreadsheet, then press Read the file again.</source>
      <extracomment>ui/tables/library_dialog.py</extracomment>
      <translation>Заповніть її в табличному редакторі й прочитайте файл знову.</translation>
    </message>
    <message>
      <source>No library is chosen.</source>
      <extracomment>ui/tables/library_dialog.py</extracomment>
      <translation>Бібліотеку не вибрано.</translation>
    </message>
    <message>
      <source>A library is your own table of laws, times and prices by part number or type, with their sources. It fills in what the parts of the base variant lack.</source>
      <extracomment>ui/tables/library_dialog.py</extracomment>
      <translation>Бібліотека — це ваша власна таблиця законів, часу й цін за артикулом або типом, із джерелами. Вона заповнює те, чого бракує деталям базового варіанта.</translation>
    </message>
    <message>
      <source>Faults and notices. Ctrl+C copies them all.</source>
      <extracomment>ui/tables/message_list.py</extracomment>
      <translation>Помилки й зауваження. Ctrl+C копіює їх усі.</translation>
    </message>
    <message>
      <source>To be asked next: {question}</source>
      <extracomment>ui/tables/message_list.py</extracomment>
      <translation>Наступне запитання: {question}</translation>
    </message>
    <message>
      <source>Say what they mean…</source>
      <extracomment>ui/tables/question_bar.py</extracomment>
      <translation>Указати, що вони означають…</translation>
    </message>
    <message>
      <source>Your answer to the question.</source>
      <extracomment>ui/tables/question_bar.py</extracomment>
      <translation>Ваша відповідь на запитання.</translation>
    </message>
    <message>
      <source>Or choose…</source>
      <extracomment>ui/tables/question_bar.py</extracomment>
      <translation>Або виберіть…</translation>
    </message>
    <message>
      <source>Choose an answer</source>
      <extracomment>ui/tables/question_bar.py, ui/tables/value_dialog.py</extracomment>
      <translation>Виберіть відповідь</translation>
    </message>
    <message>
      <source>Mapping</source>
      <extracomment>ui/tables/table_dialog.py</extracomment>
      <translation>Зіставлення</translation>
    </message>
    <message>
      <source>Keep your answers for the next export from the same system.</source>
      <extracomment>ui/tables/table_dialog.py</extracomment>
      <translation>Збережіть відповіді для наступного експорту з тієї самої системи.</translation>
    </message>
    <message>
      <source>Use a saved mapping…</source>
      <extracomment>ui/tables/table_dialog.py</extracomment>
      <translation>Застосувати збережене зіставлення…</translation>
    </message>
    <message>
      <source>Save this mapping…</source>
      <extracomment>ui/tables/table_dialog.py</extracomment>
      <translation>Зберегти це зіставлення…</translation>
    </message>
    <message>
      <source>Use a saved mapping</source>
      <extracomment>ui/tables/table_dialog.py</extracomment>
      <translation>Застосувати збережене зіставлення</translation>
    </message>
    <message>
      <source>Save this mapping</source>
      <extracomment>ui/tables/table_dialog.py</extracomment>
      <translation>Зберегти це зіставлення</translation>
    </message>
    <message>
      <source>Saved mapping</source>
      <extracomment>ui/tables/table_dialog.py</extracomment>
      <translation>Збережене зіставлення</translation>
    </message>
    <message>
      <source>What the values mean</source>
      <extracomment>ui/tables/value_dialog.py</extracomment>
      <translation>Що означають значення</translation>
    </message>
    <message>
      <source>Rows</source>
      <extracomment>ui/tables/value_dialog.py</extracomment>
      <translation>Рядки</translation>
    </message>
    <message>
      <source>Meaning</source>
      <extracomment>ui/tables/value_dialog.py</extracomment>
      <translation>Тлумачення</translation>
    </message>
    <message>
      <source>(all others)</source>
      <extracomment>ui/tables/value_dialog.py</extracomment>
      <translation>(усі інші)</translation>
    </message>
    <message>
      <source>Type each as if it stood in the cell, so in the column's unit unless you name another. What you leave empty is read as an empty cell.</source>
      <extracomment>ui/tables/value_dialog.py</extracomment>
      <translation>Вводьте так, ніби пишете в комірці: в одиницях стовпця, якщо не вкажете інших. Незаповнене читається як порожня комірка.</translation>
    </message>
    <message>
      <source>A number, or nothing</source>
      <extracomment>ui/tables/value_dialog.py</extracomment>
      <translation>Число або нічого</translation>
    </message>
    <message>
      <source>What this value means.</source>
      <extracomment>ui/tables/value_dialog.py</extracomment>
      <translation>Що означає це значення.</translation>
    </message>
    <message>
      <source>The projects that you open or save will be listed here.</source>
      <extracomment>ui/welcome.py</extracomment>
      <translation>Тут з’являться проєкти, які ви відкриєте або збережете.</translation>
    </message>
    <message>
      <source>Reliability, maintenance and cost of machines built from assemblies and parts.</source>
      <extracomment>ui/welcome.py</extracomment>
      <translation>Надійність, обслуговування й вартість машин, складених із вузлів і деталей.</translation>
    </message>
    <message>
      <source>Start</source>
      <extracomment>ui/welcome.py</extracomment>
      <translation>Початок роботи</translation>
    </message>
    <message>
      <source>Learn</source>
      <extracomment>ui/welcome.py</extracomment>
      <translation>Ознайомлення</translation>
    </message>
    <message>
      <source>Copy the picture</source>
      <extracomment>ui/widgets/chart_view.py, ui/widgets/state_chart/view.py</extracomment>
      <translation>Копіювати зображення</translation>
    </message>
    <message>
      <source>Reset the view</source>
      <extracomment>ui/widgets/chart_view.py, ui/widgets/state_chart/view.py</extracomment>
      <translation>Скинути масштаб</translation>
    </message>
    <message>
      <source>OK</source>
      <extracomment>ui/widgets/dialog_buttons.py, ui/widgets/messages.py</extracomment>
      <translation>Гаразд</translation>
    </message>
    <message>
      <source>Choose elements</source>
      <extracomment>ui/widgets/element_chooser.py</extracomment>
      <translation>Вибір елементів</translation>
    </message>
    <message>
      <source>Designation, name or part number</source>
      <extracomment>ui/widgets/element_chooser.py</extracomment>
      <translation>Позначення, назва або артикул</translation>
    </message>
    <message>
      <source>Find an element</source>
      <extracomment>ui/widgets/element_chooser.py</extracomment>
      <translation>Знайти елемент</translation>
    </message>
    <message>
      <source>Chosen: {count}. Hold Ctrl or Shift to choose several.</source>
      <extracomment>ui/widgets/element_chooser.py</extracomment>
      <translation>Вибрано: {count}. Щоб вибрати кілька, утримуйте Ctrl або Shift.</translation>
    </message>
    <message>
      <source>No element matches.</source>
      <extracomment>ui/widgets/element_chooser.py</extracomment>
      <translation>Жоден елемент не підходить.</translation>
    </message>
    <message>
      <source>(mixed)</source>
      <extracomment>ui/widgets/field_editors.py</extracomment>
      <translation>(різні)</translation>
    </message>
    <message>
      <source>Tables</source>
      <extracomment>ui/widgets/file_dialogs.py</extracomment>
      <translation>Таблиці</translation>
    </message>
    <message>
      <source>CSV table</source>
      <extracomment>ui/widgets/file_dialogs.py</extracomment>
      <translation>Таблиця CSV</translation>
    </message>
    <message>
      <source>Tables and fault trees</source>
      <extracomment>ui/widgets/file_dialogs.py</extracomment>
      <translation>Таблиці та дерева відмов</translation>
    </message>
    <message>
      <source>Replace</source>
      <extracomment>ui/widgets/file_dialogs.py</extracomment>
      <translation>Замінити</translation>
    </message>
    <message>
      <source>Look in:</source>
      <extracomment>ui/widgets/file_dialogs.py</extracomment>
      <translation>Тека:</translation>
    </message>
    <message>
      <source>Files of type:</source>
      <extracomment>ui/widgets/file_dialogs.py</extracomment>
      <translation>Тип файлів:</translation>
    </message>
    <message>
      <source>Saved as {path}</source>
      <extracomment>ui/widgets/messages.py</extracomment>
      <translation>Збережено як {path}</translation>
    </message>
    <message>
      <source>PNG picture (*.png)</source>
      <extracomment>ui/widgets/pictures.py</extracomment>
      <translation>Зображення PNG (*.png)</translation>
    </message>
    <message>
      <source>SVG drawing (*.svg)</source>
      <extracomment>ui/widgets/pictures.py</extracomment>
      <translation>Рисунок SVG (*.svg)</translation>
    </message>
    <message>
      <source>Save as a picture</source>
      <extracomment>ui/widgets/pictures.py</extracomment>
      <translation>Зберегти як зображення</translation>
    </message>
    <message>
      <source>{state}: {hours} in all</source>
      <extracomment>ui/widgets/state_chart/view.py</extracomment>
      <translation>{state}: разом {hours}</translation>
    </message>
    <message>
      <source>{state} for {hours}, from {since}</source>
      <extracomment>ui/widgets/state_chart/view.py</extracomment>
      <translation>{state}: {hours}, від {since}</translation>
    </message>
    <message>
      <source>Copy the table</source>
      <extracomment>ui/widgets/table_view.py</extracomment>
      <translation>Копіювати таблицю</translation>
    </message>
    <message>
      <source>{name} (read-only)</source>
      <extracomment>ui/window.py</extracomment>
      <translation>{name} (лише читання)</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <extracomment>ui/window_body.py</extracomment>
      <translation>&amp;Файл</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <extracomment>ui/window_body.py</extracomment>
      <translation>&amp;Редагування</translation>
    </message>
    <message>
      <source>V&amp;ariant</source>
      <extracomment>ui/window_body.py</extracomment>
      <translation>&amp;Варіант</translation>
    </message>
    <message>
      <source>&amp;Run</source>
      <extracomment>ui/window_body.py</extracomment>
      <translation>Ро&amp;зрахунок</translation>
    </message>
    <message>
      <source>&amp;Studies</source>
      <extracomment>ui/window_body.py</extracomment>
      <translation>До&amp;слідження</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <extracomment>ui/window_body.py</extracomment>
      <translation>Ви&amp;гляд</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <extracomment>ui/window_body.py</extracomment>
      <translation>&amp;Довідка</translation>
    </message>
    <message>
      <source>Results</source>
      <extracomment>ui/window_body.py</extracomment>
      <translation>Результати</translation>
    </message>
    <message>
      <source>Studies</source>
      <extracomment>ui/window_body.py</extracomment>
      <translation>Дослідження</translation>
    </message>
    <message>
      <source>Optimise</source>
      <extracomment>ui/window_body.py</extracomment>
      <translation>Оптимізація</translation>
    </message>
    <message>
      <source>Toolbar</source>
      <extracomment>ui/window_toolbar.py</extracomment>
      <translation>Панель інструментів</translation>
    </message>
    <message>
      <source>The variant that the tree and the forms show and edit.</source>
      <extracomment>ui/window_toolbar.py</extracomment>
      <translation>Варіант, який показують і редагують дерево та форми.</translation>
    </message>
    <message>
      <source>Change the horizon, the downtime cost and other settings.</source>
      <extracomment>ui/window_toolbar.py</extracomment>
      <translation>Змінити горизонт, вартість простою та інші параметри.</translation>
    </message>
    <message>
      <source>Horizon {horizon} · downtime {cost}/h</source>
      <extracomment>ui/window_toolbar.py</extracomment>
      <translation>Горизонт {horizon} · простій {cost}/год</translation>
    </message>
    <message>
      <source>Maximise the lower pane</source>
      <extracomment>ui/workbench.py</extracomment>
      <translation>Розгорнути нижню панель</translation>
    </message>
    <message>
      <source>Maximise the upper pane</source>
      <extracomment>ui/workbench.py</extracomment>
      <translation>Розгорнути верхню панель</translation>
    </message>
    <message>
      <source>Problems ({count})</source>
      <extracomment>ui/workbench.py</extracomment>
      <translation>Проблеми ({count})</translation>
    </message>
  </context>
</TS>
