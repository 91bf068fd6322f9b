<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR">
<context>
    <name></name>
    <message>
        <source>Print one JSON document instead of tables.</source>
        <translation>Escrever um documento JSON em vez de tabelas.</translation>
    </message>
    <message>
        <source>Show this many rows of each table; 0 shows all. The default is 15.</source>
        <translation>Mostrar este número de linhas de cada tabela; 0 mostra todas. Por padrão, 15.</translation>
    </message>
    <message>
        <source>Work in this scenario instead of the base network.</source>
        <translation>Trabalhar neste cenário em vez da rede base.</translation>
    </message>
    <message>
        <source>Use this many threads instead of every core. The results are the same.</source>
        <translation>Usar este número de threads em vez de todos os núcleos. Os resultados são os mesmos.</translation>
    </message>
    <message>
        <source>Seed the random numbers. The default is 1.</source>
        <translation>Semente dos números aleatórios. Por padrão, 1.</translation>
    </message>
    <message>
        <source>Log what the program does on standard error.</source>
        <translation>Registrar na saída de erro o que o programa faz.</translation>
    </message>
    <message>
        <source>Examples:</source>
        <translation>Exemplos:</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Comandos</translation>
    </message>
    <message>
        <source>The file to read.</source>
        <translation>O arquivo a ler.</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opções</translation>
    </message>
    <message>
        <source>Study settings, in place of the file&apos;s</source>
        <translation>Configurações do estudo, em vez das do arquivo</translation>
    </message>
    <message>
        <source>Trunkline: what failures cost a telecom network.</source>
        <translation>Trunkline: quanto custam as falhas a uma rede de telecomunicações.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Mostrar esta ajuda.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Mostrar a versão.</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Uso</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>Argumentos</translation>
    </message>
    <message>
        <source>(required)</source>
        <translation>(obrigatório)</translation>
    </message>
    <message>
        <source>Elements</source>
        <translation>Elementos</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Quantidade</translation>
    </message>
    <message>
        <source>No problems found.</source>
        <translation>Nenhum problema encontrado.</translation>
    </message>
    <message>
        <source>Errors: %1. Warnings: %2.</source>
        <translation>Erros: %1. Avisos: %2.</translation>
    </message>
    <message>
        <source>Validate a project and count its elements.</source>
        <translation>Validar um projeto e contar os seus elementos.</translation>
    </message>
    <message>
        <source>There are %1 more warnings; “trunkline-cli check” lists them.</source>
        <translation>Há mais %1 avisos; “trunkline-cli check” os lista.</translation>
    </message>
    <message>
        <source>The results could not be written to standard output.</source>
        <translation>Não foi possível escrever os resultados na saída padrão.</translation>
    </message>
    <message>
        <source>Write the project, with the result as a new scenario.</source>
        <translation>Gravar o projeto, com o resultado como novo cenário.</translation>
    </message>
    <message>
        <source>The name of that scenario.</source>
        <translation>O nome desse cenário.</translation>
    </message>
    <message>
        <source>Make the result the base network instead.</source>
        <translation>Em vez disso, fazer do resultado a rede base.</translation>
    </message>
    <message>
        <source>%1 does not go with %2.</source>
        <translation>%1 não se usa com %2.</translation>
    </message>
    <message>
        <source>There is already a scenario “%1”.</source>
        <translation>Já existe um cenário “%1”.</translation>
    </message>
    <message>
        <source>%1 needs %2.</source>
        <translation>%1 precisa de %2.</translation>
    </message>
    <message>
        <source>Nothing was written: add -o OUT to keep the result.</source>
        <translation>Nada foi gravado: acrescente -o OUT para salvar o resultado.</translation>
    </message>
    <message>
        <source>It was stopped, and nothing was changed.</source>
        <translation>Foi interrompido, e nada foi alterado.</translation>
    </message>
    <message>
        <source>The project has no connections.</source>
        <translation>O projeto não tem conexões.</translation>
    </message>
    <message>
        <source>With --repair it meets the rules in %1 km.</source>
        <translation>Com --repair cumpre as regras em %1 km.</translation>
    </message>
    <message>
        <source>Make a routing alternative for flows, or route and protect connections.</source>
        <translation>Criar uma alternativa de roteamento para os fluxos, ou rotear e proteger conexões.</translation>
    </message>
    <message>
        <source>What to do with the flows. The default is shortest.</source>
        <translation>O que fazer com os fluxos. Por padrão, shortest.</translation>
    </message>
    <message>
        <source>How many shortest routes, or tandems to overflow through. The default is 2.</source>
        <translation>Quantas rotas mais curtas, ou centrais de trânsito para o transbordo. Por padrão, 2.</translation>
    </message>
    <message>
        <source>Multiply the traffic by this. The default is 1.2.</source>
        <translation>Multiplicar o tráfego por este valor. Por padrão, 1.2.</translation>
    </message>
    <message>
        <source>Circuits kept for calls on their first route. The default is 2.</source>
        <translation>Circuitos reservados às chamadas na sua primeira rota. Por padrão, 2.</translation>
    </message>
    <message>
        <source>Change only these flows.</source>
        <translation>Alterar apenas estes fluxos.</translation>
    </message>
    <message>
        <source>Route the connections, with this protection.</source>
        <translation>Rotear as conexões, com esta proteção.</translation>
    </message>
    <message>
        <source>What a backup may not share with its working path. The default is ducts.</source>
        <translation>O que o caminho de proteção não pode compartilhar com o de trabalho. Por padrão, ducts.</translation>
    </message>
    <message>
        <source>The N of 1:N. The default is 4.</source>
        <translation>O N de 1:N. Por padrão, 4.</translation>
    </message>
    <message>
        <source>Route only these connections.</source>
        <translation>Rotear apenas estas conexões.</translation>
    </message>
    <message>
        <source>Choose the least length of duct that keeps special sites doubly joined.</source>
        <translation>Escolher o menor comprimento de galerias que mantém as estações especiais duplamente ligadas.</translation>
    </message>
    <message>
        <source>How to find the design. The default is best.</source>
        <translation>Como obter a solução. Por padrão, best.</translation>
    </message>
    <message>
        <source>Add ducts to the double tree until it meets the rules.</source>
        <translation>Acrescentar galerias à árvore dupla até cumprir as regras.</translation>
    </message>
    <message>
        <source>End the search for the best design after this long. The default is 25.</source>
        <translation>Terminar a busca da melhor solução após este tempo. Por padrão, 25.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>“%1” is not a number. Write it with a decimal point, like 0.999 or 1e6.</source>
        <translation>“%1” não é um número. Escreva-o com ponto decimal, como 0.999 ou 1e6.</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true ou false</translation>
    </message>
    <message>
        <source>It must be %1, not %2.</source>
        <translation>Deve ser %1, e não %2.</translation>
    </message>
    <message>
        <source>error</source>
        <translation>erro</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>aviso</translation>
    </message>
    <message>
        <source>note</source>
        <translation>nota</translation>
    </message>
    <message>
        <source>The project to open, or a file to import.</source>
        <translation>O projeto a abrir, ou um arquivo a importar.</translation>
    </message>
    <message>
        <source>Analyse the project as soon as it is open.</source>
        <translation>Analisar o projeto assim que estiver aberto.</translation>
    </message>
    <message>
        <source>Write the report to this file and exit. It needs no display.</source>
        <translation>Gravar o relatório neste arquivo e sair. Não precisa de ambiente gráfico.</translation>
    </message>
    <message>
        <source>The report&apos;s paper size.</source>
        <translation>O tamanho do papel do relatório.</translation>
    </message>
    <message>
        <source>The rows of each table in the report; 0 is all.</source>
        <translation>As linhas de cada tabela do relatório; 0 são todas.</translation>
    </message>
    <message>
        <source>Parts to leave out of the report, such as comparison-blocking,glossary.</source>
        <translation>Partes a omitir do relatório, como comparison-blocking,glossary.</translation>
    </message>
    <message>
        <source>--rows takes a whole number, and --paper takes A4 or Letter.</source>
        <translation>--rows recebe um número inteiro, e --paper recebe A4 ou Letter.</translation>
    </message>
    <message>
        <source>There is no scenario “%1”.</source>
        <translation>Não existe o cenário “%1”.</translation>
    </message>
    <message>
        <source>There is no display to open the window on. trunkline-cli and --report need none.</source>
        <translation>Não há ambiente gráfico onde abrir a janela. trunkline-cli e --report não precisam dele.</translation>
    </message>
    <message>
        <source>Name one project.</source>
        <translation>Indique um projeto.</translation>
    </message>
    <message>
        <source>A quotation mark is never closed.</source>
        <translation>Há aspas que nunca são fechadas.</translation>
    </message>
    <message>
        <source>The table is beyond the limit of %1 rows, %2 columns or %3 cells.</source>
        <translation>A tabela excede o limite de %1 linhas, %2 colunas ou %3 células.</translation>
    </message>
    <message>
        <source>there is no such file or folder</source>
        <translation>o arquivo ou a pasta não existe</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>é uma pasta</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>o disco está cheio</translation>
    </message>
    <message>
        <source>the folder is read-only</source>
        <translation>a pasta é somente leitura</translation>
    </message>
    <message>
        <source>the file or its folder is read-only, or not yours to use</source>
        <translation>o arquivo ou a sua pasta é somente leitura, ou falta permissão</translation>
    </message>
    <message>
        <source>Cannot read “%1”: %2.</source>
        <translation>Não é possível ler “%1”: %2.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2.</source>
        <translation>Não é possível gravar “%1”: %2.</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 MiB</source>
        <translation>excede o limite de %1 MiB</translation>
    </message>
    <message>
        <source>The file nests deeper than the limit of %1 levels.</source>
        <translation>O arquivo excede o limite de %1 níveis de aninhamento.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>O arquivo está vazio.</translation>
    </message>
    <message>
        <source>The JSON ends too early: a bracket or a quotation mark is not closed.</source>
        <translation>O JSON termina cedo demais: há colchetes, chaves ou aspas sem fechar.</translation>
    </message>
    <message>
        <source>JSON allows no comma before a closing bracket.</source>
        <translation>O JSON não admite vírgula antes de fechar uma lista ou um objeto.</translation>
    </message>
    <message>
        <source>JSON allows no comments.</source>
        <translation>O JSON não admite comentários.</translation>
    </message>
    <message>
        <source>This is not valid JSON. A number takes a decimal point, not a comma.</source>
        <translation>Isto não é JSON válido. Um número leva ponto decimal, e não vírgula.</translation>
    </message>
    <message>
        <source>This is not valid JSON. Look for a missing comma, colon, bracket or straight quotation mark.</source>
        <translation>Isto não é JSON válido. Veja se falta uma vírgula, dois pontos, um colchete ou aspas retas.</translation>
    </message>
    <message>
        <source>The file holds a number that is too large.</source>
        <translation>O arquivo contém um número grande demais.</translation>
    </message>
    <message>
        <source>text in quotation marks</source>
        <translation>texto entre aspas</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>um número</translation>
    </message>
    <message>
        <source>It must be a finite number.</source>
        <translation>Deve ser um número finito.</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>uma lista</translation>
    </message>
    <message>
        <source>an object in braces</source>
        <translation>um objeto entre chaves</translation>
    </message>
    <message>
        <source>It is missing.</source>
        <translation>Está faltando.</translation>
    </message>
    <message>
        <source>the text “%1”</source>
        <translation>o texto “%1”</translation>
    </message>
    <message>
        <source>It must hold two numbers, not %1.</source>
        <translation>Deve conter dois números, e não %1.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1” não é um número.</translation>
    </message>
    <message>
        <source>“%1” could mean %2 or %3. Say which decimal mark the file uses.</source>
        <translation>“%1” pode ser %2 ou %3. Indique o separador decimal do arquivo.</translation>
    </message>
    <message>
        <source>The key “%1” is not known, and has no effect. Did you mean “%2”?</source>
        <translation>A chave “%1” não é conhecida e não tem efeito. Queria dizer “%2”?</translation>
    </message>
    <message>
        <source>It has %1 entries, and the limit is %2.</source>
        <translation>Tem %1 entradas, e o limite é %2.</translation>
    </message>
    <message>
        <source>entry %1 of “%2”</source>
        <translation>entrada %1 de “%2”</translation>
    </message>
    <message>
        <source>This is not a Trunkline project: it lacks the entry &quot;format&quot;: &quot;trunkline&quot;.</source>
        <translation>Isto não é um projeto do Trunkline: falta a entrada &quot;format&quot;: &quot;trunkline&quot;.</translation>
    </message>
    <message>
        <source>The file is of format version %1, and this Trunkline reads up to version %2. Use a newer Trunkline.</source>
        <translation>O arquivo é da versão %1 do formato, e este Trunkline lê até a versão %2. Use um Trunkline mais recente.</translation>
    </message>
    <message>
        <source>“%1” mixes trunk groups and exchanges.</source>
        <translation>“%1” mistura feixes e centrais.</translation>
    </message>
    <message>
        <source>“%1” is neither a trunk group nor an exchange.</source>
        <translation>“%1” não é um feixe nem uma central.</translation>
    </message>
    <message>
        <source>No trunk group leads from “%1” to “%2”.</source>
        <translation>Nenhum feixe leva de “%1” a “%2”.</translation>
    </message>
    <message>
        <source>Several trunk groups lead from “%1” to “%2”: %3. Give the route by its trunk groups.</source>
        <translation>Vários feixes levam de “%1” a “%2”: %3. Indique a rota pelos seus feixes.</translation>
    </message>
    <message>
        <source>sheet “%1”, cell %2</source>
        <translation>planilha “%1”, célula %2</translation>
    </message>
    <message>
        <source>cell %1</source>
        <translation>célula %1</translation>
    </message>
    <message>
        <source>The table “%1” is too large for a sheet. Export it as CSV.</source>
        <translation>A tabela “%1” não cabe numa planilha. Exporte-a como CSV.</translation>
    </message>
    <message>
        <source>The workbook is damaged or has a password. Save it again as plain xlsx.</source>
        <translation>A pasta de trabalho está danificada ou tem senha. Salve-a de novo como xlsx simples.</translation>
    </message>
    <message>
        <source>The name “%1” must end in .xlsx, .csv or .tsv.</source>
        <translation>O nome “%1” deve terminar em .xlsx, .csv ou .tsv.</translation>
    </message>
    <message>
        <source>line %1, column %2</source>
        <translation>linha %1, coluna %2</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sim</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Não</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation>“%1” não é sim nem não.</translation>
    </message>
    <message>
        <source>“%1” is not of the form “%2”.</source>
        <translation>“%1” não tem a forma “%2”.</translation>
    </message>
    <message>
        <source>“%1” is none of %2.</source>
        <translation>“%1” não é nenhum de %2.</translation>
    </message>
    <message>
        <source>Failure data</source>
        <translation>Dados de falha</translation>
    </message>
    <message>
        <source>What new components of this kind start with.</source>
        <translation>Os dados iniciais dos novos componentes deste tipo.</translation>
    </message>
    <message>
        <source>What it is. A shared risk is any other common cause, such as a power feed or a bridge.</source>
        <translation>O que é. Um risco compartilhado é qualquer outra causa comum, como uma alimentação elétrica ou uma ponte.</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Estação</translation>
    </message>
    <message>
        <source>Exchange</source>
        <translation>Central</translation>
    </message>
    <message>
        <source>Interface</source>
        <translation>Interface</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Sistema</translation>
    </message>
    <message>
        <source>Cable</source>
        <translation>Cabo</translation>
    </message>
    <message>
        <source>Duct</source>
        <translation>Galeria</translation>
    </message>
    <message>
        <source>Shared risk</source>
        <translation>Risco compartilhado</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Função</translation>
    </message>
    <message>
        <source>A local exchange serves subscribers; a transit exchange (tandem) carries others&apos; calls.</source>
        <translation>Uma central local serve assinantes; uma central de trânsito (tandem) escoa as chamadas de outras.</translation>
    </message>
    <message>
        <source>Local</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>Transit</source>
        <translation>Trânsito</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Extremos</translation>
    </message>
    <message>
        <source>The two sites that it joins. It is down when either is.</source>
        <translation>As duas estações que une. Fica fora de serviço quando uma delas fica.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Comprimento</translation>
    </message>
    <message>
        <source>The length of its route on the ground.</source>
        <translation>O comprimento do seu traçado no terreno.</translation>
    </message>
    <message>
        <source>km</source>
        <translation>km</translation>
    </message>
    <message>
        <source>Rests on</source>
        <translation>Depende de</translation>
    </message>
    <message>
        <source>The components whose loss takes this one down too.</source>
        <translation>Os componentes cuja perda também põe este fora de serviço.</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posição</translation>
    </message>
    <message>
        <source>Where it is drawn. Without one it is drawn at its site, or placed automatically.</source>
        <translation>Onde é desenhado. Sem posição, fica na sua estação ou é colocado automaticamente.</translation>
    </message>
    <message>
        <source>How often it fails on its own account, and for how long. Without any, it never fails.</source>
        <translation>Com que frequência falha por si próprio, e por quanto tempo. Sem dados, nunca falha.</translation>
    </message>
    <message>
        <source>Internal traffic</source>
        <translation>Tráfego interno</translation>
    </message>
    <message>
        <source>Busy-hour traffic that never leaves the exchange, all lost while it is down.</source>
        <translation>Tráfego da hora de pico que nunca sai da central, todo perdido enquanto ela está fora de serviço.</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>Tariff</source>
        <translation>Tarifa</translation>
    </message>
    <message>
        <source>Revenue per erlang-hour of internal traffic.</source>
        <translation>Receita por erlang-hora de tráfego interno.</translation>
    </message>
    <message>
        <source>Connectivity</source>
        <translation>Conectividade</translation>
    </message>
    <message>
        <source>For duct selection: 0 a passage point, 1 ordinary, 2 special, needing two duct-disjoint paths.</source>
        <translation>Para a seleção de galerias: 0 ponto de passagem, 1 comum, 2 especial, que precisa de dois caminhos sem galerias em comum.</translation>
    </message>
    <message>
        <source>Duct selection</source>
        <translation>Seleção de galerias</translation>
    </message>
    <message>
        <source>Whether duct selection is free to choose this duct, must use it, or must not.</source>
        <translation>Se a seleção de galerias pode escolher esta galeria, tem de a usar ou não a pode usar.</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Livre</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>Obrigatória</translation>
    </message>
    <message>
        <source>Forbidden</source>
        <translation>Proibida</translation>
    </message>
    <message>
        <source>Spare channels</source>
        <translation>Canais de reserva</translation>
    </message>
    <message>
        <source>Capacity set aside for shared protection. If blank, the least that survives any one failure.</source>
        <translation>Capacidade reservada à proteção compartilhada. Em branco, a mínima que resiste a qualquer falha simples.</translation>
    </message>
    <message>
        <source>Packet handler</source>
        <translation>Comutador de pacotes</translation>
    </message>
    <message>
        <source>The packets that the exchange can switch in a second. If blank, it never delays them.</source>
        <translation>Os pacotes que a central comuta por segundo. Em branco, nunca os atrasa.</translation>
    </message>
    <message>
        <source>packets/s</source>
        <translation>pacotes/s</translation>
    </message>
    <message>
        <source>Packet buffer</source>
        <translation>Fila de pacotes</translation>
    </message>
    <message>
        <source>The packets that the handler can hold, the one in service included.</source>
        <translation>Os pacotes que cabem no comutador, incluindo o que está em serviço.</translation>
    </message>
    <message>
        <source>packets</source>
        <translation>pacotes</translation>
    </message>
    <message>
        <source>The working and backup paths both rest on %1.</source>
        <translation>Os caminhos de trabalho e de proteção dependem ambos de %1.</translation>
    </message>
    <message>
        <source>Bundles %1 and %2 look diverse, but both rest on %3.</source>
        <translation>Os subfeixes %1 e %2 parecem diversos, mas dependem ambos de %3.</translation>
    </message>
    <message>
        <source>Its routes look diverse, but all rest on %1.</source>
        <translation>As suas rotas parecem diversas, mas dependem todas de %1.</translation>
    </message>
    <message>
        <source>A name cannot be blank.</source>
        <translation>O nome não pode ficar em branco.</translation>
    </message>
    <message>
        <source>The name “%1” is already in use.</source>
        <translation>O nome “%1” já está em uso.</translation>
    </message>
    <message>
        <source>Unavailability</source>
        <translation>Indisponibilidade</translation>
    </message>
    <message>
        <source>The share of the time that it is down on its own account.</source>
        <translation>A fração do tempo em que está em falha por si próprio.</translation>
    </message>
    <message>
        <source>Time to failure</source>
        <translation>Tempo até a falha</translation>
    </message>
    <message>
        <source>The mean time from a repair to the next failure (MTTF).</source>
        <translation>O tempo médio entre uma reparação e a falha seguinte (MTTF).</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>Failure rate</source>
        <translation>Taxa de falhas</translation>
    </message>
    <message>
        <source>Failures in 1e9 hours, whatever its length.</source>
        <translation>Falhas em 1e9 horas, qualquer que seja o comprimento.</translation>
    </message>
    <message>
        <source>FIT</source>
        <translation>FIT</translation>
    </message>
    <message>
        <source>Rate by length</source>
        <translation>Taxa por comprimento</translation>
    </message>
    <message>
        <source>Further failures in 1e9 hours for each kilometre.</source>
        <translation>Falhas adicionais em 1e9 horas por cada quilômetro.</translation>
    </message>
    <message>
        <source>FIT/km</source>
        <translation>FIT/km</translation>
    </message>
    <message>
        <source>Repair time</source>
        <translation>Tempo de reparo</translation>
    </message>
    <message>
        <source>The mean time to repair (MTTR).</source>
        <translation>O tempo médio de reparo (MTTR).</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Componentes</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Componente</translation>
    </message>
    <message>
        <source>Trunk groups</source>
        <translation>Feixes</translation>
    </message>
    <message>
        <source>Trunk group</source>
        <translation>Feixe</translation>
    </message>
    <message>
        <source>Flows</source>
        <translation>Fluxos</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Fluxo</translation>
    </message>
    <message>
        <source>Connections</source>
        <translation>Conexões</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Conexão</translation>
    </message>
    <message>
        <source>Services</source>
        <translation>Serviços</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Serviço</translation>
    </message>
    <message>
        <source>Multiparty calls</source>
        <translation>Chamadas multiparte</translation>
    </message>
    <message>
        <source>Multiparty call</source>
        <translation>Chamada multiparte</translation>
    </message>
    <message>
        <source>Subscribers</source>
        <translation>Assinantes</translation>
    </message>
    <message>
        <source>Subscriber group</source>
        <translation>Grupo de assinantes</translation>
    </message>
    <message>
        <source>Catalogue entry</source>
        <translation>Entrada do catálogo</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Cenários</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Cenário</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Estudo</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projeto</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Any text that is unique in its list.</source>
        <translation>Qualquer texto que seja único na sua lista.</translation>
    </message>
    <message>
        <source>There is no component “%1”.</source>
        <translation>Não existe o componente “%1”.</translation>
    </message>
    <message>
        <source>not a number</source>
        <translation>não é um número</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 e mais %2</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 e %2</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Scenario “%1”</source>
        <translation>Cenário “%1”</translation>
    </message>
    <message>
        <source>%1 “%2”</source>
        <translation>%1 “%2”</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Não há memória suficiente.</translation>
    </message>
    <message>
        <source>Trunkline met an internal error: %1</source>
        <translation>O Trunkline encontrou um erro interno: %1</translation>
    </message>
    <message>
        <source>“%1” is not in the list “%2”.</source>
        <translation>“%1” não está na lista “%2”.</translation>
    </message>
    <message>
        <source>There is no component or connection “%1”.</source>
        <translation>Não existe componente nem conexão “%1”.</translation>
    </message>
    <message>
        <source>“%1” is of kind “%2”, where “%3” is needed.</source>
        <translation>“%1” é do tipo “%2”, mas é preciso “%3”.</translation>
    </message>
    <message>
        <source>%1, about %2 min left</source>
        <translation>%1, faltam cerca de %2 min</translation>
    </message>
    <message>
        <source>%1, about %2 s left</source>
        <translation>%1, faltam cerca de %2 s</translation>
    </message>
    <message>
        <source>There is no scenario “%1”: the project has none.</source>
        <translation>Não existe o cenário “%1”: o projeto não tem nenhum.</translation>
    </message>
    <message>
        <source>There is no scenario “%1”. The project has %2.</source>
        <translation>Não existe o cenário “%1”. O projeto tem %2.</translation>
    </message>
    <message>
        <source>It must be a whole number, not %1.</source>
        <translation>Deve ser um número inteiro, e não %1.</translation>
    </message>
    <message>
        <source>Partitions and packets take %1 circuits, and it has %2, so each gets less.</source>
        <translation>As partições e os pacotes pedem %1 circuitos, e o feixe tem %2, por isso cada um recebe menos.</translation>
    </message>
    <message>
        <source>All its circuits are reserved, so it takes no overflow.</source>
        <translation>Todos os seus circuitos estão reservados, por isso não aceita transbordo.</translation>
    </message>
    <message>
        <source>A packet flow offers its bit rate, so its erlangs are ignored.</source>
        <translation>Um fluxo de pacotes oferece a sua taxa de bits, por isso os erlangs são ignorados.</translation>
    </message>
    <message>
        <source>“%1” has no packet channels, so routes through it are never used.</source>
        <translation>“%1” não tem canais de pacotes, por isso as rotas que o usam nunca são escolhidas.</translation>
    </message>
    <message>
        <source>It has no effect without a packet bit rate.</source>
        <translation>Não tem efeito sem uma taxa de pacotes.</translation>
    </message>
    <message>
        <source>Its calls never fit in “%1”, which always blocks them.</source>
        <translation>As suas chamadas nunca cabem em “%1”, que as bloqueia sempre.</translation>
    </message>
    <message>
        <source>It has no legs, so it carries nothing.</source>
        <translation>Não tem ramos, por isso nada transporta.</translation>
    </message>
    <message>
        <source>“%1” is already a leg of a call.</source>
        <translation>“%1” já é um ramo de uma chamada.</translation>
    </message>
    <message>
        <source>“%1” is a packet flow, which cannot be a leg.</source>
        <translation>“%1” é um fluxo de pacotes, que não pode ser um ramo.</translation>
    </message>
    <message>
        <source>“%1” and “%2” offer different traffic, though each call takes both.</source>
        <translation>“%1” e “%2” oferecem tráfegos diferentes, embora cada chamada use ambos.</translation>
    </message>
    <message>
        <source>A broadcast is one-way, so “%1” holds no return channels.</source>
        <translation>Uma difusão é unidirecional, por isso “%1” não ocupa canais de retorno.</translation>
    </message>
    <message>
        <source>It has no destinations, so it generates no traffic.</source>
        <translation>Não tem destinos, por isso não gera tráfego.</translation>
    </message>
    <message>
        <source>A catastrophic outage has a lower limit than a major one.</source>
        <translation>A interrupção catastrófica tem um limite inferior ao da grave.</translation>
    </message>
    <message>
        <source>Holding time</source>
        <translation>Duração da chamada</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>Packet delay</source>
        <translation>Atraso dos pacotes</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>The least number of exchanges at the ends of flows that are out.</source>
        <translation>O número mínimo de centrais nos extremos dos fluxos interrompidos.</translation>
    </message>
    <message>
        <source>The least extra revenue loss, as a multiple of the nominal loss.</source>
        <translation>A perda adicional mínima de receita, em múltiplos da perda nominal.</translation>
    </message>
    <message>
        <source>The least extra traffic lost. If blank, %1 of the traffic offered.</source>
        <translation>O mínimo de tráfego adicional perdido. Em branco, %1 do tráfego oferecido.</translation>
    </message>
    <message>
        <source>For the flows that subscribers of this service generate.</source>
        <translation>Para os fluxos gerados pelos assinantes deste serviço.</translation>
    </message>
    <message>
        <source>Flow blocking</source>
        <translation>Bloqueio do fluxo</translation>
    </message>
    <message>
        <source>Thresholds for the flows of this service. If blank, those of the study.</source>
        <translation>Limiares para os fluxos deste serviço. Em branco, os do estudo.</translation>
    </message>
    <message>
        <source>The mean length of a call.</source>
        <translation>A duração média de uma chamada.</translation>
    </message>
    <message>
        <source>Makes its subscribers send packets, at this mean bit rate for each call in progress.</source>
        <translation>Faz os assinantes enviarem pacotes, com esta taxa média por chamada em curso.</translation>
    </message>
    <message>
        <source>A multipoint call needs all its legs; a broadcast goes on while it has any.</source>
        <translation>Uma chamada multiponto precisa de todos os ramos; uma difusão continua enquanto tiver algum.</translation>
    </message>
    <message>
        <source>Multipoint</source>
        <translation>Multiponto</translation>
    </message>
    <message>
        <source>Broadcast</source>
        <translation>Difusão</translation>
    </message>
    <message>
        <source>Legs</source>
        <translation>Ramos</translation>
    </message>
    <message>
        <source>The flows that carry it, one to each party.</source>
        <translation>Os fluxos que a transportam, um para cada participante.</translation>
    </message>
    <message>
        <source>The exchange that serves them.</source>
        <translation>A central que os serve.</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Any label, such as residential or business.</source>
        <translation>Qualquer designação, como residencial ou empresarial.</translation>
    </message>
    <message>
        <source>How many subscribers there are.</source>
        <translation>Quantos assinantes há.</translation>
    </message>
    <message>
        <source>The service of their calls. If blank, plain telephony.</source>
        <translation>O serviço das suas chamadas. Em branco, telefonia simples.</translation>
    </message>
    <message>
        <source>Call rate</source>
        <translation>Taxa de chamadas</translation>
    </message>
    <message>
        <source>The calls that one subscriber makes in the busy hour.</source>
        <translation>As chamadas que um assinante faz na hora de pico.</translation>
    </message>
    <message>
        <source>calls/h</source>
        <translation>chamadas/h</translation>
    </message>
    <message>
        <source>The mean length of a call. If blank, that of the service.</source>
        <translation>A duração média de uma chamada. Em branco, a do serviço.</translation>
    </message>
    <message>
        <source>Destinations</source>
        <translation>Destinos</translation>
    </message>
    <message>
        <source>Each exchange&apos;s share of the calls, as fractions, percentages or any weights.</source>
        <translation>A parte das chamadas que cabe a cada central, em frações, porcentagens ou quaisquer pesos.</translation>
    </message>
    <message>
        <source>Report the chance that each packet flow&apos;s delay exceeds these values.</source>
        <translation>Indicar a probabilidade de o atraso de cada fluxo de pacotes exceder estes valores.</translation>
    </message>
    <message>
        <source>Always class outages</source>
        <translation>Classificar sempre</translation>
    </message>
    <message>
        <source>Class failure states as minor, major or catastrophic even in a plain telephone network.</source>
        <translation>Classificar os estados de falha como menores, graves ou catastróficos, mesmo numa rede telefônica simples.</translation>
    </message>
    <message>
        <source>Outage rule</source>
        <translation>Regra de interrupção</translation>
    </message>
    <message>
        <source>How many of a class&apos;s three limits a state must reach.</source>
        <translation>Quantos dos três limites de uma classe um estado deve atingir.</translation>
    </message>
    <message>
        <source>All limits</source>
        <translation>Todos os limites</translation>
    </message>
    <message>
        <source>Any limit</source>
        <translation>Qualquer limite</translation>
    </message>
    <message>
        <source>Major: exchanges</source>
        <translation>Grave: centrais</translation>
    </message>
    <message>
        <source>Major: revenue</source>
        <translation>Grave: receita</translation>
    </message>
    <message>
        <source>Major: traffic</source>
        <translation>Grave: tráfego</translation>
    </message>
    <message>
        <source>Catastrophic: exchanges</source>
        <translation>Catastrófica: centrais</translation>
    </message>
    <message>
        <source>Catastrophic: revenue</source>
        <translation>Catastrófica: receita</translation>
    </message>
    <message>
        <source>Catastrophic: traffic</source>
        <translation>Catastrófica: tráfego</translation>
    </message>
    <message>
        <source>It must name two sites, not %1.</source>
        <translation>Deve indicar duas estações, e não %1.</translation>
    </message>
    <message>
        <source>It starts and ends at the same place.</source>
        <translation>Começa e termina no mesmo lugar.</translation>
    </message>
    <message>
        <source>A failure rate per kilometre needs a length.</source>
        <translation>Uma taxa de falhas por quilômetro precisa de um comprimento.</translation>
    </message>
    <message>
        <source>It is not a longitude and a latitude.</source>
        <translation>Não é uma longitude e uma latitude.</translation>
    </message>
    <message>
        <source>It rests on itself: %1.</source>
        <translation>Depende de si próprio: %1.</translation>
    </message>
    <message>
        <source>Route %1 has no trunk groups.</source>
        <translation>A rota %1 não tem feixes.</translation>
    </message>
    <message>
        <source>Route %1 has more than the limit of %2 trunk groups.</source>
        <translation>A rota %1 excede o limite de %2 feixes.</translation>
    </message>
    <message>
        <source>Route %1 is not a path: it has reached “%2”, which “%3” does not touch.</source>
        <translation>A rota %1 não é um caminho: chegou a “%2”, onde “%3” não toca.</translation>
    </message>
    <message>
        <source>Route %1 runs against the one-way group “%2”.</source>
        <translation>A rota %1 vai contra o sentido do feixe unidirecional “%2”.</translation>
    </message>
    <message>
        <source>Route %1 is not a path: it comes back to “%2”.</source>
        <translation>A rota %1 não é um caminho: volta a “%2”.</translation>
    </message>
    <message>
        <source>Route %1 ends at “%2”, not at “%3”.</source>
        <translation>A rota %1 termina em “%2”, e não em “%3”.</translation>
    </message>
    <message>
        <source>It has no route, so all its traffic is lost.</source>
        <translation>Não tem rota, por isso perde todo o seu tráfego.</translation>
    </message>
    <message>
        <source>It has %1 routes, and the limit is %2.</source>
        <translation>Tem %1 rotas, e o limite é %2.</translation>
    </message>
    <message>
        <source>Route %1 repeats an earlier one, and adds nothing.</source>
        <translation>A rota %1 repete uma anterior, e nada acrescenta.</translation>
    </message>
    <message>
        <source>It has no working path, so only its end sites can cut it.</source>
        <translation>Não tem caminho de trabalho, por isso só as estações dos extremos a podem cortar.</translation>
    </message>
    <message>
        <source>It has no backup path, so it is unprotected.</source>
        <translation>Não tem caminho de proteção, por isso está desprotegida.</translation>
    </message>
    <message>
        <source>There is no such kind of component, so the entry is never used.</source>
        <translation>Esse tipo de componente não existe, por isso a entrada nunca é usada.</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Cobertura</translation>
    </message>
    <message>
        <source>Take failure states, likeliest first, until their probabilities add up to this. 1 takes every state.</source>
        <translation>Considerar estados de falha, dos mais prováveis para os menos, até as probabilidades somarem este valor. 1 considera todos.</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>Precisão</translation>
    </message>
    <message>
        <source>Most states</source>
        <translation>Máximo de estados</translation>
    </message>
    <message>
        <source>Stop after this many states.</source>
        <translation>Parar após este número de estados.</translation>
    </message>
    <message>
        <source>Least probability</source>
        <translation>Probabilidade mínima</translation>
    </message>
    <message>
        <source>Stop at the first state that is less likely than this.</source>
        <translation>Parar no primeiro estado menos provável do que isto.</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Limite de tempo</translation>
    </message>
    <message>
        <source>Stop after this long.</source>
        <translation>Parar após este tempo.</translation>
    </message>
    <message>
        <source>All single failures</source>
        <translation>Todas as falhas simples</translation>
    </message>
    <message>
        <source>On reaching the coverage, also take every single failure not yet seen.</source>
        <translation>Ao atingir a cobertura, considerar também todas as falhas simples ainda não vistas.</translation>
    </message>
    <message>
        <source>Tail samples</source>
        <translation>Amostras da cauda</translation>
    </message>
    <message>
        <source>Draw this many of the states not taken, to estimate what they add.</source>
        <translation>Sortear este número de estados não considerados, para estimar o que acrescentam.</translation>
    </message>
    <message>
        <source>Simulated calls</source>
        <translation>Chamadas simuladas</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Two-moment</source>
        <translation>Dois momentos</translation>
    </message>
    <message>
        <source>Erlang fixed point</source>
        <translation>Ponto fixo de Erlang</translation>
    </message>
    <message>
        <source>Load model</source>
        <translation>Modelo de carga</translation>
    </message>
    <message>
        <source>A works out the load on a group as if that group never blocked; B keeps its blocking in the earlier routes.</source>
        <translation>A calcula a carga de um feixe como se ele nunca bloqueasse; B mantém o seu bloqueio nas rotas anteriores.</translation>
    </message>
    <message>
        <source>Approximation A</source>
        <translation>Aproximação A</translation>
    </message>
    <message>
        <source>Approximation B</source>
        <translation>Aproximação B</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerância</translation>
    </message>
    <message>
        <source>A state is solved when its blocking probabilities change by less than this share.</source>
        <translation>Um estado está resolvido quando as suas probabilidades de bloqueio variam menos do que esta fração.</translation>
    </message>
    <message>
        <source>Report the chance that each flow&apos;s blocking exceeds these values.</source>
        <translation>Indicar a probabilidade de o bloqueio de cada fluxo exceder estes valores.</translation>
    </message>
    <message>
        <source>Network blocking</source>
        <translation>Bloqueio da rede</translation>
    </message>
    <message>
        <source>Report the chance that network blocking exceeds these values.</source>
        <translation>Indicar a probabilidade de o bloqueio da rede exceder estes valores.</translation>
    </message>
    <message>
        <source>Extra revenue loss</source>
        <translation>Perda adicional de receita</translation>
    </message>
    <message>
        <source>Report the chance that failures add more than these multiples of the nominal revenue loss.</source>
        <translation>Indicar a probabilidade de as falhas acrescentarem mais do que estes múltiplos da perda nominal de receita.</translation>
    </message>
    <message>
        <source>Extra states</source>
        <translation>Estados adicionais</translation>
    </message>
    <message>
        <source>Sets of failed components to report on, whatever their probability.</source>
        <translation>Conjuntos de componentes em falha a apresentar, qualquer que seja a sua probabilidade.</translation>
    </message>
    <message>
        <source>The title of reports.</source>
        <translation>O título dos relatórios.</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descrição</translation>
    </message>
    <message>
        <source>What the network is, and where its data come from.</source>
        <translation>O que é a rede, e de onde vêm os seus dados.</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Moeda</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>Coordenadas</translation>
    </message>
    <message>
        <source>The unit of positions on the map.</source>
        <translation>A unidade das posições no mapa.</translation>
    </message>
    <message>
        <source>Kilometres</source>
        <translation>Quilômetros</translation>
    </message>
    <message>
        <source>Longitude and latitude</source>
        <translation>Longitude e latitude</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>Pixels</translation>
    </message>
    <message>
        <source>Traffic scale</source>
        <translation>Fator de tráfego</translation>
    </message>
    <message>
        <source>Multiplies every flow and all internal traffic.</source>
        <translation>Multiplica todos os fluxos e todo o tráfego interno.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>The exchange where it starts.</source>
        <translation>A central onde começa.</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Para</translation>
    </message>
    <message>
        <source>The exchange where it ends.</source>
        <translation>A central onde termina.</translation>
    </message>
    <message>
        <source>Two-way</source>
        <translation>Bidirecional</translation>
    </message>
    <message>
        <source>Calls in both directions share its circuits.</source>
        <translation>As chamadas dos dois sentidos compartilham os seus circuitos.</translation>
    </message>
    <message>
        <source>Bundles</source>
        <translation>Subfeixes</translation>
    </message>
    <message>
        <source>Its circuits, by the physical path that they take. A bundle is lost when anything on its path is down.</source>
        <translation>Os seus circuitos, por caminho físico. Um subfeixe é perdido quando algo no seu caminho está fora de serviço.</translation>
    </message>
    <message>
        <source>Reserved</source>
        <translation>Reservados</translation>
    </message>
    <message>
        <source>A call on any route but its first is accepted only if it leaves this many circuits free.</source>
        <translation>Uma chamada fora da sua primeira rota só é aceita se deixar livre este número de circuitos.</translation>
    </message>
    <message>
        <source>circuits</source>
        <translation>circuitos</translation>
    </message>
    <message>
        <source>Service limits</source>
        <translation>Limites por serviço</translation>
    </message>
    <message>
        <source>The most circuits that each service may hold at once.</source>
        <translation>O máximo de circuitos que cada serviço pode ocupar ao mesmo tempo.</translation>
    </message>
    <message>
        <source>Service partitions</source>
        <translation>Partições por serviço</translation>
    </message>
    <message>
        <source>Circuits that a service has to itself; it uses no others.</source>
        <translation>Circuitos exclusivos de um serviço, que não usa outros.</translation>
    </message>
    <message>
        <source>Packet channels</source>
        <translation>Canais de pacotes</translation>
    </message>
    <message>
        <source>Circuits of 64 kbit/s that are set aside for packets and carry no calls.</source>
        <translation>Circuitos de 64 kbit/s reservados a pacotes, que não transportam chamadas.</translation>
    </message>
    <message>
        <source>The packets that each direction can hold, the one being sent included.</source>
        <translation>Os pacotes que cabem em cada sentido, incluindo o que está em transmissão.</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Tráfego</translation>
    </message>
    <message>
        <source>Busy-hour traffic offered: the mean number of calls in progress if none were blocked.</source>
        <translation>Tráfego oferecido na hora de pico: o número médio de chamadas em curso se nenhuma fosse bloqueada.</translation>
    </message>
    <message>
        <source>Revenue per erlang-hour carried, or per packet for a packet flow.</source>
        <translation>Receita por erlang-hora escoado, ou por pacote num fluxo de pacotes.</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Rotas</translation>
    </message>
    <message>
        <source>Paths of trunk groups, in order of choice.</source>
        <translation>Caminhos de feixes, por ordem de escolha.</translation>
    </message>
    <message>
        <source>Crankback</source>
        <translation>Retrocesso</translation>
    </message>
    <message>
        <source>A call blocked part of the way backs up and tries the next route.</source>
        <translation>Uma chamada bloqueada a meio do caminho recua e tenta a rota seguinte (crankback).</translation>
    </message>
    <message>
        <source>The service that it belongs to, by which results are split.</source>
        <translation>O serviço a que pertence, pelo qual os resultados são separados.</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canais</translation>
    </message>
    <message>
        <source>The circuits that one call holds on each trunk group.</source>
        <translation>Os circuitos que uma chamada ocupa em cada feixe.</translation>
    </message>
    <message>
        <source>Return channels</source>
        <translation>Canais de retorno</translation>
    </message>
    <message>
        <source>The channels that one call holds back towards the caller: 0 for a one-way call. If blank, as many as forwards.</source>
        <translation>Os canais que uma chamada ocupa de volta ao chamador: 0 numa chamada unidirecional. Em branco, tantos como na ida.</translation>
    </message>
    <message>
        <source>Packet bit rate</source>
        <translation>Taxa de pacotes</translation>
    </message>
    <message>
        <source>Makes this a packet flow, of this mean bit rate, on its first intact route.</source>
        <translation>Torna-o um fluxo de pacotes, com esta taxa média, na sua primeira rota intacta.</translation>
    </message>
    <message>
        <source>kbit/s</source>
        <translation>kbit/s</translation>
    </message>
    <message>
        <source>Packet size</source>
        <translation>Tamanho do pacote</translation>
    </message>
    <message>
        <source>The mean size of a packet.</source>
        <translation>O tamanho médio de um pacote.</translation>
    </message>
    <message>
        <source>bytes</source>
        <translation>bytes</translation>
    </message>
    <message>
        <source>Return bit rate</source>
        <translation>Taxa de retorno</translation>
    </message>
    <message>
        <source>The mean bit rate of a packet flow back towards its origin.</source>
        <translation>A taxa média de um fluxo de pacotes de volta à origem.</translation>
    </message>
    <message>
        <source>Return packet size</source>
        <translation>Pacote de retorno</translation>
    </message>
    <message>
        <source>The mean size of a packet back towards the origin.</source>
        <translation>O tamanho médio de um pacote de volta à origem.</translation>
    </message>
    <message>
        <source>The site where it starts.</source>
        <translation>A estação onde começa.</translation>
    </message>
    <message>
        <source>The site where it ends.</source>
        <translation>A estação onde termina.</translation>
    </message>
    <message>
        <source>The channels that it carries.</source>
        <translation>Os canais que transporta.</translation>
    </message>
    <message>
        <source>Working path</source>
        <translation>Caminho de trabalho</translation>
    </message>
    <message>
        <source>The components that it normally uses.</source>
        <translation>Os componentes que usa normalmente.</translation>
    </message>
    <message>
        <source>Backup path</source>
        <translation>Caminho de proteção</translation>
    </message>
    <message>
        <source>The components that it uses while the working path is cut.</source>
        <translation>Os componentes que usa enquanto o caminho de trabalho está cortado.</translation>
    </message>
    <message>
        <source>Protection</source>
        <translation>Proteção</translation>
    </message>
    <message>
        <source>A dedicated backup is its own; a shared one competes for spare channels. If blank, a backup is dedicated.</source>
        <translation>Uma proteção dedicada é exclusiva; uma compartilhada disputa canais de reserva. Em branco, é dedicada.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhuma</translation>
    </message>
    <message>
        <source>Dedicated</source>
        <translation>Dedicada</translation>
    </message>
    <message>
        <source>Shared</source>
        <translation>Compartilhada</translation>
    </message>
    <message>
        <source>Revenue per channel-hour in service.</source>
        <translation>Receita por canal-hora em serviço.</translation>
    </message>
    <message>
        <source>The connection under contract. If blank, the least available one.</source>
        <translation>A conexão sob contrato. Em branco, a menos disponível.</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Período</translation>
    </message>
    <message>
        <source>The time over which availability is measured: 730 hours for a month, 2190 for a quarter, 8760 for a year.</source>
        <translation>O tempo em que a disponibilidade é medida: 730 horas para um mês, 2190 para um trimestre, 8760 para um ano.</translation>
    </message>
    <message>
        <source>Promises</source>
        <translation>Promessas</translation>
    </message>
    <message>
        <source>The availabilities to give the risk of, such as 0.999.</source>
        <translation>As disponibilidades cujo risco se quer saber, como 0,999.</translation>
    </message>
    <message>
        <source>Accepted risk</source>
        <translation>Risco aceito</translation>
    </message>
    <message>
        <source>The best promise is the highest one broken with no more than this chance.</source>
        <translation>A melhor promessa é a mais alta cuja probabilidade de ser quebrada não excede esta.</translation>
    </message>
    <message>
        <source>Availability below</source>
        <translation>Disponibilidade abaixo de</translation>
    </message>
    <message>
        <source>The availabilities under which service credits are due.</source>
        <translation>As disponibilidades abaixo das quais são devidos créditos de serviço.</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Crédito</translation>
    </message>
    <message>
        <source>The share of the fee paid back under each of those availabilities. Only the lowest one missed counts.</source>
        <translation>A fração do preço devolvida abaixo de cada uma dessas disponibilidades. Só conta a mais baixa não atingida.</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Preço</translation>
    </message>
    <message>
        <source>What the customer pays for one period.</source>
        <translation>O que o cliente paga por um período.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exato</translation>
    </message>
    <message>
        <source>Two-state</source>
        <translation>Dois estados</translation>
    </message>
    <message>
        <source>Short interval</source>
        <translation>Intervalo curto</translation>
    </message>
    <message>
        <source>Poisson</source>
        <translation>Poisson</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulação</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Automatic is exact where that is quick and tight, and otherwise simulates.</source>
        <translation>O automático é exato quando isso é rápido e preciso; caso contrário, simula.</translation>
    </message>
    <message>
        <source>Other methods</source>
        <translation>Outros métodos</translation>
    </message>
    <message>
        <source>Further methods to show beside the chosen one.</source>
        <translation>Outros métodos a mostrar ao lado do escolhido.</translation>
    </message>
    <message>
        <source>Repair times</source>
        <translation>Tempos de reparo</translation>
    </message>
    <message>
        <source>Mean repair times to compare. If blank, half and twice the present ones.</source>
        <translation>Tempos médios de reparo a comparar. Em branco, metade e o dobro dos atuais.</translation>
    </message>
    <message>
        <source>Repairs of</source>
        <translation>Reparos de</translation>
    </message>
    <message>
        <source>The kinds of component that those repair times apply to. If blank, all.</source>
        <translation>Os tipos de componente a que esses tempos de reparo se aplicam. Em branco, todos.</translation>
    </message>
    <message>
        <source>Repair law</source>
        <translation>Lei de reparo</translation>
    </message>
    <message>
        <source>How simulated repair times vary about their mean.</source>
        <translation>Como os tempos de reparo simulados variam em torno da média.</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Exponencial</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>Constante</translation>
    </message>
    <message>
        <source>Lognormal</source>
        <translation>Lognormal</translation>
    </message>
    <message>
        <source>Repair variation</source>
        <translation>Variação do reparo</translation>
    </message>
    <message>
        <source>The standard deviation of lognormal repair times, over their mean.</source>
        <translation>O desvio padrão dos tempos de reparo lognormais, dividido pela média.</translation>
    </message>
    <message>
        <source>Simulated periods</source>
        <translation>Períodos simulados</translation>
    </message>
    <message>
        <source>How many periods to simulate. If blank, as many as take about a second.</source>
        <translation>Quantos períodos simular. Em branco, os que levam cerca de um segundo.</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>Falhas</translation>
    </message>
    <message>
        <source>A component fails with the strength times its share of the longest length, with the strength itself, or with its everyday unavailability.</source>
        <translation>Um componente falha com a intensidade vezes a sua fração do maior comprimento, com a própria intensidade, ou com a sua indisponibilidade habitual.</translation>
    </message>
    <message>
        <source>By length</source>
        <translation>Por comprimento</translation>
    </message>
    <message>
        <source>All alike</source>
        <translation>Todos por igual</translation>
    </message>
    <message>
        <source>Everyday</source>
        <translation>Habituais</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Intensidade</translation>
    </message>
    <message>
        <source>The chance that the most exposed component fails: 0.1 for a hurricane.</source>
        <translation>A probabilidade de o componente mais exposto falhar: 0,1 para um furacão.</translation>
    </message>
    <message>
        <source>Strikes</source>
        <translation>Atinge</translation>
    </message>
    <message>
        <source>The kinds of component that can fail. If blank, ducts (cables or carriers where there are none), or all kinds for everyday failures.</source>
        <translation>Os tipos de componente que podem falhar. Em branco, galerias (cabos ou sistemas onde não as haja), ou todos os tipos nas falhas habituais.</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Região</translation>
    </message>
    <message>
        <source>The corners of the area struck, as x and y in turn. If blank, everywhere.</source>
        <translation>Os vértices da área atingida, com x e y alternados. Em branco, toda a rede.</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Survivability is the share of this that is still in service.</source>
        <translation>A sobrevivência é a fração disto que continua em serviço.</translation>
    </message>
    <message>
        <source>Revenue</source>
        <translation>Receita</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>Estações</translation>
    </message>
    <message>
        <source>Hub</source>
        <translation>Centro</translation>
    </message>
    <message>
        <source>The site that others must stay joined to. If blank, the best connected.</source>
        <translation>A estação a que as outras devem continuar ligadas. Em branco, a mais bem ligada.</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duração</translation>
    </message>
    <message>
        <source>How long an outage lasts. If blank, the component&apos;s repair time.</source>
        <translation>Quanto dura uma interrupção. Em branco, o tempo de reparo do componente.</translation>
    </message>
    <message>
        <source>Traffic a channel</source>
        <translation>Tráfego por canal</translation>
    </message>
    <message>
        <source>The traffic lost with each channel. If blank, the flows&apos; own loss, or one erlang a channel where there are no flows.</source>
        <translation>O tráfego perdido com cada canal. Em branco, a perda dos próprios fluxos, ou um erlang por canal se não houver fluxos.</translation>
    </message>
    <message>
        <source>Share limits</source>
        <translation>Limites de fração</translation>
    </message>
    <message>
        <source>The shares lost from which an outage can be major, and catastrophic.</source>
        <translation>As frações perdidas a partir das quais uma interrupção pode ser grave, e catastrófica.</translation>
    </message>
    <message>
        <source>Duration limits</source>
        <translation>Limites de duração</translation>
    </message>
    <message>
        <source>The durations from which an outage can be major, and catastrophic.</source>
        <translation>As durações a partir das quais uma interrupção pode ser grave, e catastrófica.</translation>
    </message>
    <message>
        <source>Weight limits</source>
        <translation>Limites de peso</translation>
    </message>
    <message>
        <source>The traffic lost from which an outage can be major, and catastrophic.</source>
        <translation>O tráfego perdido a partir do qual uma interrupção pode ser grave, e catastrófica.</translation>
    </message>
    <message>
        <source>“%1” names both a component and a connection; the component is used.</source>
        <translation>“%1” é o nome de um componente e de uma conexão; é usado o componente.</translation>
    </message>
    <message>
        <source>The name is used more than once.</source>
        <translation>O nome é usado mais de uma vez.</translation>
    </message>
    <message>
        <source>“%1” is set more than once.</source>
        <translation>“%1” é definido mais de uma vez.</translation>
    </message>
    <message>
        <source>It must be more than %1, not %2.</source>
        <translation>Deve ser maior que %1, e não %2.</translation>
    </message>
    <message>
        <source>It must be from 0 to 1, not %1.</source>
        <translation>Deve estar entre 0 e 1, e é %1.</translation>
    </message>
    <message>
        <source>It must be at most %1, not %2.</source>
        <translation>Deve ser no máximo %1, e não %2.</translation>
    </message>
    <message>
        <source>It cannot be negative, and is %1.</source>
        <translation>Não pode ser negativo, e é %1.</translation>
    </message>
    <message>
        <source>It must be at least %1, not %2.</source>
        <translation>Deve ser pelo menos %1, e não %2.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>It needs an unavailability, a time to failure (mttf_h) or a rate (fit or fit_per_km).</source>
        <translation>Precisa de uma indisponibilidade, de um tempo até a falha (mttf_h) ou de uma taxa (fit ou fit_per_km).</translation>
    </message>
    <message>
        <source>Give only one of an unavailability, a time to failure (mttf_h) and rates (fit and fit_per_km).</source>
        <translation>Indique só uma forma: indisponibilidade, tempo até a falha (mttf_h) ou taxas (fit e fit_per_km).</translation>
    </message>
    <message>
        <source>It needs a repair time (mttr_h).</source>
        <translation>Precisa de um tempo de reparo (mttr_h).</translation>
    </message>
    <message>
        <source>With an unavailability, the repair time (mttr_h) must be more than 0.</source>
        <translation>Com uma indisponibilidade, o tempo de reparo (mttr_h) deve ser maior que 0.</translation>
    </message>
    <message>
        <source>Left as they were, since no path joins their ends: %1.</source>
        <translation>Ficaram como estavam, pois nenhum caminho une os seus extremos: %1.</translation>
    </message>
    <message>
        <source>Left unprotected, since they have no two diverse paths: %1.</source>
        <translation>Ficaram sem proteção, pois não têm dois caminhos diversos: %1.</translation>
    </message>
    <message>
        <source>Left unprotected, since their paths have no carrier or interface to double: %1.</source>
        <translation>Ficaram sem proteção, pois os seus caminhos não têm sistema nem interface para duplicar: %1.</translation>
    </message>
    <message>
        <source>Connections rerouted</source>
        <translation>Conexões rerroteadas</translation>
    </message>
    <message>
        <source>No protection</source>
        <translation>Sem proteção</translation>
    </message>
    <message>
        <source>Dedicated protection</source>
        <translation>Proteção dedicada</translation>
    </message>
    <message>
        <source>Equipment protection</source>
        <translation>Proteção de equipamento</translation>
    </message>
    <message>
        <source>1:%1 protection</source>
        <translation>Proteção 1:%1</translation>
    </message>
    <message>
        <source>Shared protection</source>
        <translation>Proteção compartilhada</translation>
    </message>
    <message>
        <source>%1: %2 km</source>
        <translation>%1: %2 km</translation>
    </message>
    <message>
        <source>Duct selection needs its length.</source>
        <translation>A seleção de galerias precisa do seu comprimento.</translation>
    </message>
    <message>
        <source>Duct selection needs ducts that join sites.</source>
        <translation>A seleção de galerias precisa de galerias que unam estações.</translation>
    </message>
    <message>
        <source>Every site is a passage point, so there is nothing to join.</source>
        <translation>Todas as estações são pontos de passagem, por isso não há nada para unir.</translation>
    </message>
    <message>
        <source>Ears</source>
        <translation>Orelhas</translation>
    </message>
    <message>
        <source>Double tree</source>
        <translation>Árvore dupla</translation>
    </message>
    <message>
        <source>Double tree, repaired</source>
        <translation>Árvore dupla, corrigida</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Carregamento</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Melhor</translation>
    </message>
    <message>
        <source>No ducts join “%1” to “%2”.</source>
        <translation>Nenhuma galeria une “%1” a “%2”.</translation>
    </message>
    <message>
        <source>The duct “%1” is a bridge: every path between the special sites “%2” and “%3” takes it.</source>
        <translation>A galeria “%1” é uma ponte: todos os caminhos entre as estações especiais “%2” e “%3” passam por ela.</translation>
    </message>
    <message>
        <source>Best design %1 km, lower bound %2 km</source>
        <translation>Melhor solução %1 km, limite inferior %2 km</translation>
    </message>
    <message>
        <source>Best design %1 km</source>
        <translation>Melhor solução %1 km</translation>
    </message>
    <message>
        <source>Routing flows</source>
        <translation>Roteando fluxos</translation>
    </message>
    <message>
        <source>Left as they were, since they have no such routes: %1.</source>
        <translation>Ficaram como estavam, pois não têm rotas assim: %1.</translation>
    </message>
    <message>
        <source>The project has no flows.</source>
        <translation>O projeto não tem fluxos.</translation>
    </message>
    <message>
        <source>First choice only</source>
        <translation>Só a primeira escolha</translation>
    </message>
    <message>
        <source>Shortest routes (%1)</source>
        <translation>Rotas mais curtas (%1)</translation>
    </message>
    <message>
        <source>Tandem overflow (%1)</source>
        <translation>Transbordo por trânsito (%1)</translation>
    </message>
    <message>
        <source>Diverse routes</source>
        <translation>Rotas diversas</translation>
    </message>
    <message>
        <source>Crankback on</source>
        <translation>Com retrocesso</translation>
    </message>
    <message>
        <source>Crankback off</source>
        <translation>Sem retrocesso</translation>
    </message>
    <message>
        <source>Traffic × %1</source>
        <translation>Tráfego × %1</translation>
    </message>
    <message>
        <source>Trunk reservation (%1)</source>
        <translation>Reserva de circuitos (%1)</translation>
    </message>
    <message>
        <source>The project has no such element.</source>
        <translation>O projeto não tem esse elemento.</translation>
    </message>
    <message>
        <source>%1 (%2 of %3): %4</source>
        <translation>%1 (%2 de %3): %4</translation>
    </message>
    <message>
        <source>Base network</source>
        <translation>Rede base</translation>
    </message>
    <message>
        <source>“%1” is left out. %2</source>
        <translation>“%1” fica de fora. %2</translation>
    </message>
    <message>
        <source>“%1” is left out, as the run was stopped.</source>
        <translation>“%1” fica de fora, pois a execução foi interrompida.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumo</translation>
    </message>
    <message>
        <source>A comparison needs two alternatives or more. Add a scenario.</source>
        <translation>Uma comparação precisa de duas ou mais alternativas. Adicione um cenário.</translation>
    </message>
    <message>
        <source>Alternative</source>
        <translation>Alternativa</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Winners and losers</source>
        <translation>Quem ganha e quem perde</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Mapas</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>Tied</source>
        <translation>Empate</translation>
    </message>
    <message>
        <source>Too close to call</source>
        <translation>Empate</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Lado a lado</translation>
    </message>
    <message>
        <source>The value in this alternative.</source>
        <translation>O valor nesta alternativa.</translation>
    </message>
    <message>
        <source>%1: %2 are tied, at %3.</source>
        <translation>%1: %2 empatam, com %3.</translation>
    </message>
    <message>
        <source>%1: %2 does best, at %3 against %4 for “%5”.</source>
        <translation>%1: %2 é a melhor, com %3 contra %4 de “%5”.</translation>
    </message>
    <message>
        <source>Its name in the project.</source>
        <translation>O seu nome no projeto.</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Adicionado</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Removido</translation>
    </message>
    <message>
        <source>%1 gains most.</source>
        <translation>%1 é quem mais ganha.</translation>
    </message>
    <message>
        <source>%1 loses most.</source>
        <translation>%1 é quem mais perde.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Aviso: %1</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>Circuits</source>
        <translation>Circuitos</translation>
    </message>
    <message>
        <source>Components by kind</source>
        <translation>Componentes por tipo</translation>
    </message>
    <message>
        <source>Can fail</source>
        <translation>Podem falhar</translation>
    </message>
    <message>
        <source>Mean downtime</source>
        <translation>Indisponibilidade média</translation>
    </message>
    <message>
        <source>min/year</source>
        <translation>min/ano</translation>
    </message>
    <message>
        <source>The time that a component which can fail spends failed on its own account.</source>
        <translation>O tempo que um componente sujeito a falhas passa em falha por si próprio.</translation>
    </message>
    <message>
        <source>The network</source>
        <translation>A rede</translation>
    </message>
    <message>
        <source>The physical plane</source>
        <translation>O plano físico</translation>
    </message>
    <message>
        <source>The functional plane</source>
        <translation>O plano funcional</translation>
    </message>
    <message>
        <source>Duct length</source>
        <translation>Comprimento das galerias</translation>
    </message>
    <message>
        <source>The total length of the chosen ducts.</source>
        <translation>O comprimento total das galerias escolhidas.</translation>
    </message>
    <message>
        <source>Ducts</source>
        <translation>Galerias</translation>
    </message>
    <message>
        <source>How many ducts are chosen.</source>
        <translation>Quantas galerias são escolhidas.</translation>
    </message>
    <message>
        <source>Gap to the bound</source>
        <translation>Distância ao limite</translation>
    </message>
    <message>
        <source>The most by which the design can be longer than the shortest possible.</source>
        <translation>O máximo em que a solução pode exceder a mais curta possível.</translation>
    </message>
    <message>
        <source>Designs</source>
        <translation>Soluções</translation>
    </message>
    <message>
        <source>How the design was found.</source>
        <translation>Como a solução foi obtida.</translation>
    </message>
    <message>
        <source>Meets the rules</source>
        <translation>Cumpre as regras</translation>
    </message>
    <message>
        <source>The verdict of an independent maximum-flow check.</source>
        <translation>O resultado de uma verificação independente por fluxo máximo.</translation>
    </message>
    <message>
        <source>The design takes %1 km of the %2 km of duct available.</source>
        <translation>A solução usa %1 km dos %2 km de galerias disponíveis.</translation>
    </message>
    <message>
        <source>The search ended early, so a shorter design may exist.</source>
        <translation>A busca terminou cedo, por isso pode haver uma solução mais curta.</translation>
    </message>
    <message>
        <source>It is proven that no design is shorter.</source>
        <translation>Está provado que nenhuma solução é mais curta.</translation>
    </message>
    <message>
        <source>Chosen ducts</source>
        <translation>Galerias escolhidas</translation>
    </message>
    <message>
        <source>A duct of the design.</source>
        <translation>Uma galeria da solução.</translation>
    </message>
    <message>
        <source>The site at one end.</source>
        <translation>A estação de um extremo.</translation>
    </message>
    <message>
        <source>The site at the other end.</source>
        <translation>A estação do outro extremo.</translation>
    </message>
    <message>
        <source>The length of the duct.</source>
        <translation>O comprimento da galeria.</translation>
    </message>
    <message>
        <source>No duct is needed.</source>
        <translation>Nenhuma galeria é necessária.</translation>
    </message>
    <message>
        <source>Removal of lightly loaded ducts</source>
        <translation>Remoção de galerias pouco carregadas</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
    </message>
    <message>
        <source>The order of removal.</source>
        <translation>A ordem de remoção.</translation>
    </message>
    <message>
        <source>A run of ducts that the rules can spare.</source>
        <translation>Uma sequência de galerias que as regras dispensam.</translation>
    </message>
    <message>
        <source>The load that moves to other ducts.</source>
        <translation>A carga que passa para outras galerias.</translation>
    </message>
    <message>
        <source>Duct length after each removal</source>
        <translation>Comprimento das galerias após cada remoção</translation>
    </message>
    <message>
        <source>Removals</source>
        <translation>Remoções</translation>
    </message>
    <message>
        <source>Special sites</source>
        <translation>Estações especiais</translation>
    </message>
    <message>
        <source>Ordinary sites</source>
        <translation>Estações comuns</translation>
    </message>
    <message>
        <source>Bridges</source>
        <translation>Pontes</translation>
    </message>
    <message>
        <source>No design can meet the rules. %1</source>
        <translation>Nenhuma solução pode cumprir as regras. %1</translation>
    </message>
    <message>
        <source>The design “%1” breaks the rules. %2</source>
        <translation>A solução “%1” viola as regras. %2</translation>
    </message>
    <message>
        <source>A design joins all ordinary and special sites, and gives any two special sites two paths with no duct in common. Ears, double tree and loading are the heuristics of Mello (1996). The best design comes from many starts, local exchange and an integer program, which also gives the lower bound.</source>
        <translation>Uma solução une todas as estações comuns e especiais, e dá a cada par de estações especiais dois caminhos sem galerias em comum. Orelhas, árvore dupla e carregamento são as heurísticas de Mello (1996). A melhor solução resulta de vários pontos de partida, de trocas locais e de um programa inteiro, que também dá o limite inferior.</translation>
    </message>
    <message>
        <source>Duct selection needs ducts, and sites marked as special or as passage points.</source>
        <translation>A seleção de galerias precisa de galerias, e de estações marcadas como especiais ou como pontos de passagem.</translation>
    </message>
    <message>
        <source>Changed flows</source>
        <translation>Fluxos alterados</translation>
    </message>
    <message>
        <source>Changed trunk groups</source>
        <translation>Feixes alterados</translation>
    </message>
    <message>
        <source>Capacity by link</source>
        <translation>Capacidade por enlace</translation>
    </message>
    <message>
        <source>Working channels</source>
        <translation>Canais de trabalho</translation>
    </message>
    <message>
        <source>The channels of the working paths that take it.</source>
        <translation>Os canais dos caminhos de trabalho que o usam.</translation>
    </message>
    <message>
        <source>The channels of dedicated backups, and the spares for shared ones.</source>
        <translation>Os canais das proteções dedicadas, e as reservas das compartilhadas.</translation>
    </message>
    <message>
        <source>All traffic is multiplied by %1.</source>
        <translation>Todo o tráfego é multiplicado por %1.</translation>
    </message>
    <message>
        <source>Flows changed: %1. Trunk groups changed: %2.</source>
        <translation>Fluxos alterados: %1. Feixes alterados: %2.</translation>
    </message>
    <message>
        <source>Working capacity</source>
        <translation>Capacidade de trabalho</translation>
    </message>
    <message>
        <source>channel-km</source>
        <translation>canal-km</translation>
    </message>
    <message>
        <source>Channels times length, over all working paths.</source>
        <translation>Canais vezes comprimento, em todos os caminhos de trabalho.</translation>
    </message>
    <message>
        <source>Spare capacity</source>
        <translation>Capacidade de reserva</translation>
    </message>
    <message>
        <source>Spare channels times length, over all links.</source>
        <translation>Canais de reserva vezes comprimento, em todos os enlaces.</translation>
    </message>
    <message>
        <source>Spare over working</source>
        <translation>Reserva sobre trabalho</translation>
    </message>
    <message>
        <source>Spare capacity as a share of working capacity.</source>
        <translation>A capacidade de reserva como fração da capacidade de trabalho.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 of %2 rows; --rows 0 shows them all.</source>
        <translation>%1 de %2 linhas; --rows 0 mostra todas.</translation>
    </message>
    <message>
        <source>Length: %1 km</source>
        <translation>Comprimento: %1 km</translation>
    </message>
    <message>
        <source>Fails for %1 min a year</source>
        <translation>Em falha %1 min por ano</translation>
    </message>
    <message>
        <source>Circuits: %1</source>
        <translation>Circuitos: %1</translation>
    </message>
    <message>
        <source>Channels: %1</source>
        <translation>Canais: %1</translation>
    </message>
    <message>
        <source>Offered traffic: %1 E</source>
        <translation>Tráfego oferecido: %1 E</translation>
    </message>
    <message>
        <source>Route %1: %2</source>
        <translation>Rota %1: %2</translation>
    </message>
    <message>
        <source>Bundle %1 (circuits: %2)</source>
        <translation>Subfeixe %1 (circuitos: %2)</translation>
    </message>
    <message>
        <source>Zero or no value</source>
        <translation>Zero ou sem valor</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Selecionado</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>Transit exchange</source>
        <translation>Central de trânsito</translation>
    </message>
    <message>
        <source>Physical</source>
        <translation>Físico</translation>
    </message>
    <message>
        <source>Functional</source>
        <translation>Funcional</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Ambos</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Nothing was saved, and any older file is as it was.</source>
        <translation>Nada foi salvo, e o arquivo anterior, se existia, ficou como estava.</translation>
    </message>
    <message>
        <source>Save as picture</source>
        <translation>Salvar como imagem</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>Imagem PNG (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>Desenho SVG (*.svg)</translation>
    </message>
    <message>
        <source>select all %1</source>
        <translation>selecionar todos (%1)</translation>
    </message>
    <message>
        <source>These would be deleted too:</source>
        <translation>Estes também seriam excluídos:</translation>
    </message>
    <message>
        <source>These would lose a support, bundle, route or path:</source>
        <translation>Estes perderiam um suporte, subfeixe, rota ou caminho:</translation>
    </message>
    <message>
        <source>These scenarios would lose changes: %1.</source>
        <translation>Estes cenários perderiam alterações: %1.</translation>
    </message>
    <message>
        <source>Delete %1 elements?</source>
        <translation>Excluir %1 elementos?</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Its ends are not in this project.</source>
        <translation>Os seus extremos não estão neste projeto.</translation>
    </message>
    <message>
        <source>Some elements were not pasted.</source>
        <translation>Alguns elementos não foram colados.</translation>
    </message>
    <message>
        <source>Select an element first.</source>
        <translation>Selecione primeiro um elemento.</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Recortar</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Colar</translation>
    </message>
    <message>
        <source>Nothing was pasted.</source>
        <translation>Nada foi colado.</translation>
    </message>
    <message>
        <source>The clipboard holds no elements. To paste cells, click in a table first.</source>
        <translation>A área de transferência não tem elementos. Para colar células, clique primeiro numa tabela.</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Recor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Co&amp;lar</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>D&amp;uplicar</translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation>Re&amp;nomear…</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Excluir</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>&amp;Selecionar tudo</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspetor</translation>
    </message>
    <message>
        <source>Propert&amp;ies</source>
        <translation>&amp;Propriedades</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>Limiares</translation>
    </message>
    <message>
        <source>Outages</source>
        <translation>Interrupções</translation>
    </message>
    <message>
        <source>Stud&amp;y settings</source>
        <translation>C&amp;onfigurações do estudo</translation>
    </message>
    <message>
        <source>Never fails</source>
        <translation>Nunca falha</translation>
    </message>
    <message>
        <source>Take from the catalogue</source>
        <translation>Usar o catálogo</translation>
    </message>
    <message>
        <source>Unavailability %1: down %2 minutes a year.</source>
        <translation>Indisponibilidade %1: fora de serviço %2 minutos por ano.</translation>
    </message>
    <message>
        <source>Down from %1 to %2 minutes a year.</source>
        <translation>Fora de serviço de %1 a %2 minutos por ano.</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>Alterar “%1”</translation>
    </message>
    <message>
        <source>Several values</source>
        <translation>Vários valores</translation>
    </message>
    <message>
        <source>Add a route</source>
        <translation>Adicionar rota</translation>
    </message>
    <message>
        <source>Add a state</source>
        <translation>Adicionar estado</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Descer</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Type the exchanges of a route, or its trunk groups.</source>
        <translation>Escreva as centrais de uma rota, ou os seus feixes.</translation>
    </message>
    <message>
        <source>Add a state: a, b</source>
        <translation>Adicionar estado: a, b</translation>
    </message>
    <message>
        <source>Nothing failed</source>
        <translation>Sem falhas</translation>
    </message>
    <message>
        <source>Add by name</source>
        <translation>Adicionar pelo nome</translation>
    </message>
    <message>
        <source>Add a bundle</source>
        <translation>Adicionar subfeixe</translation>
    </message>
    <message>
        <source>Bundle %1</source>
        <translation>Subfeixe %1</translation>
    </message>
    <message>
        <source>The Tables tab shows all %1 bundles.</source>
        <translation>A aba Tabelas mostra todos os %1 subfeixes.</translation>
    </message>
    <message>
        <source>Circuits in all: %1</source>
        <translation>Total de circuitos: %1</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Escolher</translation>
    </message>
    <message>
        <source>%1 chosen</source>
        <translation>%1 escolhidos</translation>
    </message>
    <message>
        <source>Exchanges</source>
        <translation>Centrais</translation>
    </message>
    <message>
        <source>Interfaces</source>
        <translation>Interfaces</translation>
    </message>
    <message>
        <source>Carriers</source>
        <translation>Sistemas</translation>
    </message>
    <message>
        <source>Cables</source>
        <translation>Cabos</translation>
    </message>
    <message>
        <source>Shared risks</source>
        <translation>Riscos compartilhados</translation>
    </message>
    <message>
        <source>Kind of element to edit</source>
        <translation>Tipo de elemento a editar</translation>
    </message>
    <message>
        <source>Select elements on the map, in the tree or in a table to edit them here.</source>
        <translation>Selecione elementos no mapa, na árvore ou numa tabela para editá-los aqui.</translation>
    </message>
    <message>
        <source>All that it rests on</source>
        <translation>Tudo aquilo de que depende</translation>
    </message>
    <message>
        <source>All that rides on it</source>
        <translation>Tudo o que depende dele</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
    <message>
        <source>Rename “%1”</source>
        <translation>Renomear “%1”</translation>
    </message>
    <message>
        <source>New scenario</source>
        <translation>Novo cenário</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mais</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Reverter</translation>
    </message>
    <message>
        <source>&amp;New scenario</source>
        <translation>&amp;Novo cenário</translation>
    </message>
    <message>
        <source>Rename scenario…</source>
        <translation>Renomear cenário…</translation>
    </message>
    <message>
        <source>Duplicate scenario</source>
        <translation>Duplicar cenário</translation>
    </message>
    <message>
        <source>Delete scenario</source>
        <translation>Excluir cenário</translation>
    </message>
    <message>
        <source>Make scenario the base…</source>
        <translation>Tornar o cenário a base…</translation>
    </message>
    <message>
        <source>A scenario tries changes and leaves the base as it is.</source>
        <translation>Um cenário experimenta alterações e deixa a base como está.</translation>
    </message>
    <message>
        <source>Former base</source>
        <translation>Base anterior</translation>
    </message>
    <message>
        <source>The other scenarios keep their networks, and the present base is kept as “%1”.</source>
        <translation>Os outros cenários mantêm as suas redes, e a base atual fica como “%1”.</translation>
    </message>
    <message>
        <source>Make “%1” the base?</source>
        <translation>Tornar “%1” a base?</translation>
    </message>
    <message>
        <source>Make it the base</source>
        <translation>Tornar base</translation>
    </message>
    <message>
        <source>It means nothing for this kind of component.</source>
        <translation>Não se aplica a este tipo de componente.</translation>
    </message>
    <message>
        <source>The table has no column “%1”.</source>
        <translation>A tabela não tem a coluna “%1”.</translation>
    </message>
    <message>
        <source>The table has no column for “%1”.</source>
        <translation>A tabela não tem coluna para “%1”.</translation>
    </message>
    <message>
        <source>The clipboard holds no text.</source>
        <translation>A área de transferência não tem texto.</translation>
    </message>
    <message>
        <source>Downtime</source>
        <translation>Tempo fora de serviço</translation>
    </message>
    <message>
        <source>The time that it is down on its own account, from its failure data.</source>
        <translation>O tempo em que está em falha por si próprio, segundo os seus dados de falha.</translation>
    </message>
    <message>
        <source>The circuits of all its bundles.</source>
        <translation>Os circuitos de todos os seus subfeixes.</translation>
    </message>
    <message>
        <source>Row %1, column %2</source>
        <translation>Linha %1, coluna %2</translation>
    </message>
    <message>
        <source>Internal traffic of %1, in erlangs</source>
        <translation>Tráfego interno de %1, em erlangs</translation>
    </message>
    <message>
        <source>From %1 to %2, in erlangs</source>
        <translation>De %1 para %2, em erlangs</translation>
    </message>
    <message>
        <source>From %1 to other exchanges: %2 E</source>
        <translation>De %1 para outras centrais: %2 E</translation>
    </message>
    <message>
        <source>To %1 from other exchanges: %2 E</source>
        <translation>Para %1, de outras centrais: %2 E</translation>
    </message>
    <message>
        <source>Internal traffic belongs to no service.</source>
        <translation>O tráfego interno não pertence a nenhum serviço.</translation>
    </message>
    <message>
        <source>There is no exchange “%1”.</source>
        <translation>Não existe a central “%1”.</translation>
    </message>
    <message>
        <source>The pasted cells reach beyond the edge of the matrix.</source>
        <translation>As células coladas ultrapassam os limites da matriz.</translation>
    </message>
    <message>
        <source>All columns</source>
        <translation>Todas as colunas</translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation>Adicionar linha</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation>Excluir linhas</translation>
    </message>
    <message>
        <source>Traffic matrix</source>
        <translation>Matriz de tráfego</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>Todos os tipos</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabelas</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrar</translation>
    </message>
    <message>
        <source>Select the column</source>
        <translation>Selecionar a coluna</translation>
    </message>
    <message>
        <source>All services</source>
        <translation>Todos os serviços</translation>
    </message>
    <message>
        <source>No row matches the filter.</source>
        <translation>Nenhuma linha corresponde ao filtro.</translation>
    </message>
    <message>
        <source>Add a row, or paste rows from a spreadsheet.</source>
        <translation>Adicione uma linha, ou cole linhas de uma planilha.</translation>
    </message>
    <message>
        <source>The matrix needs exchanges. Place some on the map.</source>
        <translation>A matriz precisa de centrais. Coloque algumas no mapa.</translation>
    </message>
    <message>
        <source>Select cells and type to change them all. Copy and paste work with spreadsheets.</source>
        <translation>Selecione células e escreva para alterar todas. Copiar e colar funcionam com planilhas.</translation>
    </message>
    <message>
        <source>Rows cannot be added to this table.</source>
        <translation>Não é possível adicionar linhas a esta tabela.</translation>
    </message>
    <message>
        <source>Nothing was changed. %1</source>
        <translation>Nada foi alterado. %1</translation>
    </message>
    <message>
        <source>Comparison: %1</source>
        <translation>Comparação: %1</translation>
    </message>
    <message>
        <source>What If</source>
        <translation>E se</translation>
    </message>
    <message>
        <source>Check by simulation</source>
        <translation>Verificar por simulação</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Pré-visualização</translation>
    </message>
    <message>
        <source>Assumptions and method</source>
        <translation>Premissas e método</translation>
    </message>
    <message>
        <source>What the measures mean</source>
        <translation>O que significam as medidas</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>Páginas: %1</translation>
    </message>
    <message>
        <source>There are no up-to-date results to export. Run an analysis first.</source>
        <translation>Não há resultados atualizados para exportar. Execute primeiro uma análise.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>&amp;Report as PDF…</source>
        <translation>&amp;Relatório em PDF…</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Relatório</translation>
    </message>
    <message>
        <source>All result &amp;tables…</source>
        <translation>Todas as &amp;tabelas de resultados…</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sem título</translation>
    </message>
    <message>
        <source>What failures cost the network</source>
        <translation>Quanto custam as falhas à rede</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sumário</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Significado</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>The first %1 of %2 rows.</source>
        <translation>As primeiras %1 de %2 linhas.</translation>
    </message>
    <message>
        <source>Metropolitan network</source>
        <translation>Rede metropolitana</translation>
    </message>
    <message>
        <source>Small town</source>
        <translation>Pequena cidade</translation>
    </message>
    <message>
        <source>One trunk group</source>
        <translation>Um feixe</translation>
    </message>
    <message>
        <source>Overflow</source>
        <translation>Transbordo</translation>
    </message>
    <message>
        <source>Several services</source>
        <translation>Vários serviços</translation>
    </message>
    <message>
        <source>Overloaded mesh</source>
        <translation>Malha em sobrecarga</translation>
    </message>
    <message>
        <source>Campinas</source>
        <translation>Campinas</translation>
    </message>
    <message>
        <source>Shared backup</source>
        <translation>Proteção compartilhada</translation>
    </message>
    <message>
        <source>Twelve centres</source>
        <translation>Doze centros</translation>
    </message>
    <message>
        <source>Duct network</source>
        <translation>Rede de galerias</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Voltar</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Localizar nesta página</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Nothing has been logged yet.</source>
        <translation>Ainda nada foi registrado.</translation>
    </message>
    <message>
        <source>About Trunkline</source>
        <translation>Sobre o Trunkline</translation>
    </message>
    <message>
        <source>Trunkline %1 shows what failures cost a telecom network.

Its methods are those of Gomes and Craveirinha (1993 to 1998), Mello (1996) and Quitério (2009).

It is free software under the GNU General Public License, version 3 or later, and comes with no warranty.</source>
        <translation>O Trunkline %1 mostra quanto custam as falhas a uma rede de telecomunicações.

Os seus métodos são os de Gomes e Craveirinha (1993 a 1998), Mello (1996) e Quitério (2009).

É software livre sob a GNU General Public License, versão 3 ou posterior, e não tem qualquer garantia.</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Novo</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;recente</translation>
    </message>
    <message>
        <source>Open e&amp;xample</source>
        <translation>Abrir e&amp;xemplo</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salvar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Salvar &amp;como…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Fechar</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Sa&amp;ir</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation>Desfazer: %1</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Desfazer</translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <translation>Refazer: %1</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Refazer</translation>
    </message>
    <message>
        <source>As the desktop</source>
        <translation>Como o sistema</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Aparência</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Escuro</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>&amp;Tutorial</translation>
    </message>
    <message>
        <source>Show the &amp;log</source>
        <translation>Mostrar o &amp;registro</translation>
    </message>
    <message>
        <source>&amp;About Trunkline</source>
        <translation>&amp;Sobre o Trunkline</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>E mais %1.</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Mostrar tudo</translation>
    </message>
    <message>
        <source>Save as picture…</source>
        <translation>Salvar como imagem…</translation>
    </message>
    <message>
        <source>Bars not drawn: %1</source>
        <translation>Barras não desenhadas: %1</translation>
    </message>
    <message>
        <source>Points at zero, which a logarithmic axis cannot show: %1</source>
        <translation>Pontos em zero, que um eixo logarítmico não mostra: %1</translation>
    </message>
    <message>
        <source>Show on the main map</source>
        <translation>Mostrar no mapa principal</translation>
    </message>
    <message>
        <source>Table or figure</source>
        <translation>Tabela ou figura</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Anterior</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Próximo</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 linhas</translation>
    </message>
    <message>
        <source>%1 of %2 rows</source>
        <translation>%1 de %2 linhas</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Pasta de trabalho do Excel (*.xlsx)</translation>
    </message>
    <message>
        <source>Comma-separated values (*.csv)</source>
        <translation>Valores separados por vírgulas (*.csv)</translation>
    </message>
    <message>
        <source>States that did not converge: %1.</source>
        <translation>Estados que não convergiram: %1.</translation>
    </message>
    <message>
        <source>List failure states, likeliest first.</source>
        <translation>Listar os estados de falha, a começar pelos mais prováveis.</translation>
    </message>
    <message>
        <source>The failed components, separated by commas.</source>
        <translation>Os componentes em falha, separados por vírgulas.</translation>
    </message>
    <message>
        <source>Find what failures cost, and which components are to blame.</source>
        <translation>Saber quanto custam as falhas, e que componentes são responsáveis.</translation>
    </message>
    <message>
        <source>Analyse the base network and its scenarios, and say which does best.</source>
        <translation>Analisar a rede base e os seus cenários, e indicar o melhor.</translation>
    </message>
    <message>
        <source>Compare only these scenarios with the base, separated by commas.</source>
        <translation>Comparar com a base apenas estes cenários, separados por vírgulas.</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Análise</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Inferior</translation>
    </message>
    <message>
        <source>Upper</source>
        <translation>Superior</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidade</translation>
    </message>
    <message>
        <source>A whole project needs an .xlsx file. Choose one list with --table, such as --table flows.</source>
        <translation>Um projeto inteiro precisa de um arquivo .xlsx. Escolha uma lista com --table, como --table flows.</translation>
    </message>
    <message>
        <source>Wrote “%1”.</source>
        <translation>Gravado “%1”.</translation>
    </message>
    <message>
        <source>Run the analyses that apply, and write their tables instead of the project.</source>
        <translation>Executar as análises aplicáveis, e gravar as suas tabelas em vez do projeto.</translation>
    </message>
    <message>
        <source>Run only these analyses: %1.</source>
        <translation>Executar apenas estas análises: %1.</translation>
    </message>
    <message>
        <source>Write one list of the project, such as flows, or one table of the results.</source>
        <translation>Gravar uma lista do projeto, como flows, ou uma tabela dos resultados.</translation>
    </message>
    <message>
        <source>--columns: “%1” is not a header of the table, “=” and a key of its list. --as says which list it is.</source>
        <translation>--columns: “%1” não é um cabeçalho da tabela, “=” e uma chave da sua lista. --as indica qual é a lista.</translation>
    </message>
    <message>
        <source>The output would replace the file that is being imported.</source>
        <translation>A saída substituiria o arquivo importado.</translation>
    </message>
    <message>
        <source>The project file to write.</source>
        <translation>O arquivo de projeto a gravar.</translation>
    </message>
    <message>
        <source>Add to this project, whose elements are matched by id or by their ends.</source>
        <translation>Acrescentar a este projeto, cujos elementos são associados pelo id ou pelos extremos.</translation>
    </message>
    <message>
        <source>Go on to a telephone network, with exchanges, flows and dimensioned trunk groups.</source>
        <translation>Prosseguir até uma rede telefônica, com centrais, fluxos e feixes dimensionados.</translation>
    </message>
    <message>
        <source>With --switched: scale the traffic to this total.</source>
        <translation>Com --switched: ajustar o tráfego a este total.</translation>
    </message>
    <message>
        <source>With --switched: choose this many tandems; 0 lays a trunk group on each link.</source>
        <translation>Com --switched: escolher este número de centrais de trânsito; 0 põe um feixe em cada enlace.</translation>
    </message>
    <message>
        <source>With --switched: put the tandems at these sites.</source>
        <translation>Com --switched: pôr as centrais de trânsito nestas estações.</translation>
    </message>
    <message>
        <source>With --switched: the most blocking for any flow. The default is 0.01.</source>
        <translation>Com --switched: o bloqueio máximo de qualquer fluxo. Por padrão, 0.01.</translation>
    </message>
    <message>
        <source>With --switched: the circuits in a module. The default is 30.</source>
        <translation>Com --switched: os circuitos de um módulo. Por padrão, 30.</translation>
    </message>
    <message>
        <source>What the table holds, if its name and headers do not tell.</source>
        <translation>O que a tabela contém, se o nome e os cabeçalhos não o disserem.</translation>
    </message>
    <message>
        <source>What columns hold, such as “Busy hour=erlangs”. An empty key leaves one out.</source>
        <translation>O que as colunas contêm, como “Tráfego=erlangs”. Uma chave vazia omite a coluna.</translation>
    </message>
    <message>
        <source>Read only these sheets of a workbook.</source>
        <translation>Ler apenas estas planilhas de uma pasta de trabalho.</translation>
    </message>
    <message>
        <source>The decimal mark, for numbers such as 1,234 that read both ways.</source>
        <translation>O separador decimal, para números como 1,234, que têm duas leituras.</translation>
    </message>
    <message>
        <source>The most blocking for any flow with nothing failed. The default is 0.01.</source>
        <translation>O bloqueio máximo de qualquer fluxo sem falhas. Por padrão, 0.01.</translation>
    </message>
    <message>
        <source>The most in any single failure that leaves the flow a route.</source>
        <translation>O máximo em qualquer falha simples que deixe uma rota ao fluxo.</translation>
    </message>
    <message>
        <source>Circuits come in modules of this many. The default is 30.</source>
        <translation>Os circuitos vêm em módulos deste tamanho. Por padrão, 30.</translation>
    </message>
    <message>
        <source>Keep at least one module in every bundle.</source>
        <translation>Manter pelo menos um módulo em cada subfeixe.</translation>
    </message>
    <message>
        <source>Simulate one state call by call, beside the model.</source>
        <translation>Simular um estado chamada a chamada, ao lado do modelo.</translation>
    </message>
    <message>
        <source>The calls to count after warm-up. If not given, the study&apos;s simulated calls, or else %1.</source>
        <translation>As chamadas a contar após o aquecimento. Se não for indicado, as chamadas simuladas do estudo, ou então %1.</translation>
    </message>
    <message>
        <source>Work out each connection&apos;s availability, outages and downtime.</source>
        <translation>Calcular a disponibilidade, as interrupções e o tempo fora de serviço de cada conexão.</translation>
    </message>
    <message>
        <source>Work out the risk of missing a promised availability.</source>
        <translation>Calcular o risco de não cumprir uma disponibilidade prometida.</translation>
    </message>
    <message>
        <source>Work out what is left after a disaster.</source>
        <translation>Calcular o que resta após um desastre.</translation>
    </message>
    <message>
        <source>Coverage %1, states: %2</source>
        <translation>Cobertura %1, estados: %2</translation>
    </message>
    <message>
        <source>Sampling the states left out: %1</source>
        <translation>Amostrando os estados restantes: %1</translation>
    </message>
    <message>
        <source>Simulating state %1 of %2</source>
        <translation>Simulando o estado %1 de %2</translation>
    </message>
    <message>
        <source>The project has no flows to simulate.</source>
        <translation>O projeto não tem fluxos para simular.</translation>
    </message>
    <message>
        <source>The project has another component of this name. Rename one of them.</source>
        <translation>O projeto tem outro componente com este nome. Mude o nome de um deles.</translation>
    </message>
    <message>
        <source>These were in the project already, and stay as they were: %1.</source>
        <translation>Estes já estavam no projeto, e ficam como estavam: %1.</translation>
    </message>
    <message>
        <source>The file&apos;s positions were left out, as the project&apos;s are in other units.</source>
        <translation>As posições do arquivo foram omitidas, pois as do projeto estão noutras unidades.</translation>
    </message>
    <message>
        <source>These flows have no routes yet: %1.</source>
        <translation>Estes fluxos ainda não têm rotas: %1.</translation>
    </message>
    <message>
        <source>These connections take the shortest path: %1.</source>
        <translation>Estas conexões seguem o caminho mais curto: %1.</translation>
    </message>
    <message>
        <source>These connections have no path yet: %1.</source>
        <translation>Estas conexões ainda não têm caminho: %1.</translation>
    </message>
    <message>
        <source>These were in the project already, and took the new values: %1.</source>
        <translation>Estes já estavam no projeto, e receberam os novos valores: %1.</translation>
    </message>
    <message>
        <source>The file&apos;s study and scenarios were left out.</source>
        <translation>O estudo e os cenários do arquivo foram omitidos.</translation>
    </message>
    <message>
        <source>This archive is not an xlsx workbook. Unpack it, or save it as xlsx or CSV.</source>
        <translation>Este arquivo compactado não é um xlsx. Extraia-o, ou salve-o como xlsx ou CSV.</translation>
    </message>
    <message>
        <source>The file declares XML entities, which were left as they are written.</source>
        <translation>O arquivo declara entidades XML, que ficaram tal como estão escritas.</translation>
    </message>
    <message>
        <source>These got the distance between their ends for a length: %1.</source>
        <translation>Estes receberam como comprimento a distância entre os seus extremos: %1.</translation>
    </message>
    <message>
        <source>Their table has no failure data, so these got the catalogue&apos;s: %1.</source>
        <translation>A sua tabela não tem dados de falha, por isso estes receberam os do catálogo: %1.</translation>
    </message>
    <message>
        <source>With neither a length nor failure data, these never fail: %1.</source>
        <translation>Sem comprimento nem dados de falha, estes nunca falham: %1.</translation>
    </message>
    <message>
        <source>No one link joins “%1” and “%2”. Give the path by its links.</source>
        <translation>Não há um único enlace que una “%1” e “%2”. Indique o caminho pelos seus enlaces.</translation>
    </message>
    <message>
        <source>These trunk groups have no physical path yet, so only their exchanges can cut them: %1.</source>
        <translation>Estes feixes ainda não têm caminho físico, por isso só as suas centrais os podem cortar: %1.</translation>
    </message>
    <message>
        <source>This row needs a column “%1”, and the table has none.</source>
        <translation>Esta linha precisa de uma coluna “%1”, que a tabela não tem.</translation>
    </message>
    <message>
        <source>“%1” is also in row %2.</source>
        <translation>“%1” também está na linha %2.</translation>
    </message>
    <message>
        <source>“%1” has several bundles. Give each a row, with its circuits and its path.</source>
        <translation>“%1” tem vários subfeixes. Dê a cada um uma linha, com os seus circuitos e o seu caminho.</translation>
    </message>
    <message>
        <source>The project&apos;s positions are not longitudes and latitudes.</source>
        <translation>As posições do projeto não são longitudes e latitudes.</translation>
    </message>
    <message>
        <source>“%1” heads two columns.</source>
        <translation>“%1” é o cabeçalho de duas colunas.</translation>
    </message>
    <message>
        <source>The file has more than the limit of %1 items.</source>
        <translation>O arquivo excede o limite de %1 itens.</translation>
    </message>
    <message>
        <source>A traffic matrix needs a row of destinations and a column of origins.</source>
        <translation>Uma matriz de tráfego precisa de uma linha de destinos e de uma coluna de origens.</translation>
    </message>
    <message>
        <source>The column “%1” was read as “%2”.</source>
        <translation>A coluna “%1” foi lida como “%2”.</translation>
    </message>
    <message>
        <source>The column “%1” was left out. Did you mean “%2”?</source>
        <translation>A coluna “%1” foi omitida. Queria dizer “%2”?</translation>
    </message>
    <message>
        <source>Columns of “%1” that were left out: %2.</source>
        <translation>Colunas de “%1” que foram omitidas: %2.</translation>
    </message>
    <message>
        <source>The formula has no value: %1</source>
        <translation>A fórmula não tem valor: %1</translation>
    </message>
    <message>
        <source>The row has more cells than the header. A cell that holds the delimiter needs quotation marks.</source>
        <translation>A linha tem mais células do que o cabeçalho. Uma célula que contenha o delimitador precisa de aspas.</translation>
    </message>
    <message>
        <source>Cells without a header were left out.</source>
        <translation>As células sem cabeçalho foram omitidas.</translation>
    </message>
    <message>
        <source>Reading stopped after %1 errors.</source>
        <translation>A leitura parou após %1 erros.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Planilha</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Chave</translation>
    </message>
    <message>
        <source>“%1” is longer than the %2 characters that a cell holds.</source>
        <translation>“%1” excede os %2 caracteres que cabem numa célula.</translation>
    </message>
    <message>
        <source>The key “%1” is not known, and was left out.</source>
        <translation>A chave “%1” não é conhecida, e foi omitida.</translation>
    </message>
    <message>
        <source>A change needs a scenario, “set” or “remove”, a list such as “trunks”, and an id.</source>
        <translation>Uma alteração precisa de um cenário, de “set” ou “remove”, de uma lista como “trunks” e de um id.</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Longitude</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Latitude</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>Disponibilidade</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Caminho</translation>
    </message>
    <message>
        <source>Other keys</source>
        <translation>Outras chaves</translation>
    </message>
    <message>
        <source>Where a cell is blank, these keep the value that they had: %1.</source>
        <translation>Onde a célula está em branco, estes mantêm o valor que tinham: %1.</translation>
    </message>
    <message>
        <source>These names were matched in spite of their case, spaces or accents: %1.</source>
        <translation>Estes nomes foram associados apesar de diferirem em maiúsculas, espaços ou acentos: %1.</translation>
    </message>
    <message>
        <source>Traffic from an exchange to itself became its internal traffic: %1.</source>
        <translation>O tráfego de uma central para si própria passou a ser o seu tráfego interno: %1.</translation>
    </message>
    <message>
        <source>No table lists these sites or exchanges, so they were added with the catalogue&apos;s failure rates: %1.</source>
        <translation>Nenhuma tabela lista estas estações ou centrais, por isso foram adicionadas com as taxas de falhas do catálogo: %1.</translation>
    </message>
    <message>
        <source>These repeat the ends of an earlier row, and were added beside it: %1.</source>
        <translation>Estes repetem os extremos de uma linha anterior, e foram adicionados ao lado dela: %1.</translation>
    </message>
    <message>
        <source>Sheets that were left out: %1.</source>
        <translation>Planilhas omitidas: %1.</translation>
    </message>
    <message>
        <source>The table has no rows of data.</source>
        <translation>A tabela não tem linhas de dados.</translation>
    </message>
    <message>
        <source>Scenario changes</source>
        <translation>Alterações dos cenários</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Ação</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Lista</translation>
    </message>
    <message>
        <source>The workbook has more than the limit of %1 sheets.</source>
        <translation>O arquivo excede o limite de %1 planilhas.</translation>
    </message>
    <message>
        <source>The file is UTF-8 but for a few characters, which were read as Latin-1.</source>
        <translation>O arquivo é UTF-8 salvo alguns caracteres, que foram lidos como Latin-1.</translation>
    </message>
    <message>
        <source>“%1” is not a key.</source>
        <translation>“%1” não é uma chave.</translation>
    </message>
    <message>
        <source>The key “%1” has no value.</source>
        <translation>A chave “%1” não tem valor.</translation>
    </message>
    <message>
        <source>The file ends too soon.</source>
        <translation>O arquivo termina cedo demais.</translation>
    </message>
    <message>
        <source>Frames that group nodes were left out: %1.</source>
        <translation>As molduras que agrupam nós foram omitidas: %1.</translation>
    </message>
    <message>
        <source>The link from “%1” to “%2” has “%3” for a length.</source>
        <translation>O enlace de “%1” a “%2” tem “%3” como comprimento.</translation>
    </message>
    <message>
        <source>The links&apos; weights were left out. If they are kilometres, name them “length”.</source>
        <translation>Os pesos dos enlaces foram omitidos. Se forem quilômetros, dê-lhes o nome “length”.</translation>
    </message>
    <message>
        <source>The file holds several graphs, and only the first was read.</source>
        <translation>O arquivo contém vários grafos, e só o primeiro foi lido.</translation>
    </message>
    <message>
        <source>Each hyperedge became a junction with a duct to each of its ends.</source>
        <translation>Cada hiperaresta passou a ser uma junção com uma galeria para cada extremo.</translation>
    </message>
    <message>
        <source>Only the lowest layer&apos;s links became ducts. The other layers are: %1.</source>
        <translation>Só os enlaces da camada mais baixa passaram a galerias. As outras camadas são: %1.</translation>
    </message>
    <message>
        <source>The positions are a drawing without a scale. Ducts without a length were measured on it at %1 km a unit; correct them before trusting their failure rates.</source>
        <translation>As posições são um desenho sem escala. As galerias sem comprimento foram medidas nele a %1 km por unidade; corrija-as antes de confiar nas suas taxas de falhas.</translation>
    </message>
    <message>
        <source>The lengths were read as metres, which agrees with the positions.</source>
        <translation>Os comprimentos foram lidos em metros, o que concorda com as posições.</translation>
    </message>
    <message>
        <source>Sites without a usable position are placed automatically: %1.</source>
        <translation>As estações sem posição utilizável são colocadas automaticamente: %1.</translation>
    </message>
    <message>
        <source>Ducts to a site without a position got a length from its neighbours&apos; positions, or else %1 km: %2.</source>
        <translation>As galerias para uma estação sem posição receberam um comprimento pelas posições das vizinhas, ou então %1 km: %2.</translation>
    </message>
    <message>
        <source>Expected %1, and found “%2”.</source>
        <translation>Esperava-se %1, e foi encontrado “%2”.</translation>
    </message>
    <message>
        <source>This is an SNDlib model or solution. Import its network file instead.</source>
        <translation>Isto é um modelo ou uma solução da SNDlib. Importe o arquivo da rede.</translation>
    </message>
    <message>
        <source>The demand “%1” must be a number that is not negative, and is “%2”.</source>
        <translation>A demanda “%1” deve ser um número não negativo, e é “%2”.</translation>
    </message>
    <message>
        <source>The network is beyond the limit of %1 nodes, %2 links or %3 demands.</source>
        <translation>A rede excede o limite de %1 nós, %2 enlaces ou %3 demandas.</translation>
    </message>
    <message>
        <source>The file has no links.</source>
        <translation>O arquivo não tem enlaces.</translation>
    </message>
    <message>
        <source>The link or demand from “%1” to “%2” names the node “%3”, which the file does not have.</source>
        <translation>O enlace ou a demanda de “%1” a “%2” refere o nó “%3”, que o arquivo não tem.</translation>
    </message>
    <message>
        <source>Two nodes have the id “%1”.</source>
        <translation>Dois nós têm o id “%1”.</translation>
    </message>
    <message>
        <source>Repeated labels were numbered: %1.</source>
        <translation>Os rótulos repetidos foram numerados: %1.</translation>
    </message>
    <message>
        <source>Nodes without a label are named by their ids: %1.</source>
        <translation>Os nós sem rótulo têm o id como nome: %1.</translation>
    </message>
    <message>
        <source>Links from a node to itself were left out, at: %1.</source>
        <translation>Os enlaces de um nó para si próprio foram omitidos, em: %1.</translation>
    </message>
    <message>
        <source>Parallel links were kept as ducts that fail apart: %1.</source>
        <translation>Os enlaces paralelos ficaram como galerias que falham separadamente: %1.</translation>
    </message>
    <message>
        <source>Shared-risk groups fail in addition to their sites and ducts: %1.</source>
        <translation>Os grupos de risco compartilhado falham além das suas estações e galerias: %1.</translation>
    </message>
    <message>
        <source>No ducts join these sites to the main network: %1.</source>
        <translation>Nenhuma galeria une estas estações à rede principal: %1.</translation>
    </message>
    <message>
        <source>Demands were rounded to whole channels, at least one each.</source>
        <translation>As demandas foram arredondadas a canais inteiros, pelo menos um cada.</translation>
    </message>
    <message>
        <source>Demands were multiplied by %1 to give whole channels, at least one each.</source>
        <translation>As demandas foram multiplicadas por %1 para dar canais inteiros, pelo menos um cada.</translation>
    </message>
    <message>
        <source>Demands from a node to itself were left out, at: %1.</source>
        <translation>As demandas de um nó para si próprio foram omitidas, em: %1.</translation>
    </message>
    <message>
        <source>These demands keep a route from the file, the busiest or else the shortest: %1.</source>
        <translation>Estas demandas mantêm uma rota do arquivo, a mais carregada ou então a mais curta: %1.</translation>
    </message>
    <message>
        <source>The file&apos;s routes for these demands are not paths between their ends: %1.</source>
        <translation>As rotas do arquivo para estas demandas não são caminhos entre os seus extremos: %1.</translation>
    </message>
    <message>
        <source>Demands that no path can carry were left out: %1.</source>
        <translation>As demandas que nenhum caminho pode servir foram omitidas: %1.</translation>
    </message>
    <message>
        <source>The file has no nodes.</source>
        <translation>O arquivo não tem nós.</translation>
    </message>
    <message>
        <source>The XML is malformed or cut short: %1.</source>
        <translation>O XML está malformado ou truncado: %1.</translation>
    </message>
    <message>
        <source>Its traffic could need more than %1 circuits.</source>
        <translation>O seu tráfego pode precisar de mais de %1 circuitos.</translation>
    </message>
    <message>
        <source>Checking single failures</source>
        <translation>Verificando falhas simples</translation>
    </message>
    <message>
        <source>The traffic model does not converge on this network, so it cannot be dimensioned.</source>
        <translation>O modelo de tráfego não converge nesta rede, por isso ela não pode ser dimensionada.</translation>
    </message>
    <message>
        <source>No capacity can bring these flows within every target: %1.</source>
        <translation>Nenhuma capacidade faz estes fluxos cumprirem todos os objetivos: %1.</translation>
    </message>
    <message>
        <source>The targets are met with no circuits in these trunk groups: %1.</source>
        <translation>Os objetivos são cumpridos sem circuitos nestes feixes: %1.</translation>
    </message>
    <message>
        <source>It was stopped early: the targets are met, but some modules may be spare.</source>
        <translation>Foi interrompido antes do fim: os objetivos são cumpridos, mas podem sobrar módulos.</translation>
    </message>
    <message>
        <source>Sized for %1%, or %2% in a failure</source>
        <translation>Dimensionado para %1%, ou %2% em falha</translation>
    </message>
    <message>
        <source>Sized for %1%</source>
        <translation>Dimensionado para %1%</translation>
    </message>
    <message>
        <source>Adding modules</source>
        <translation>Adicionando módulos</translation>
    </message>
    <message>
        <source>Removing spare modules: %1 circuits</source>
        <translation>Removendo módulos em excesso: %1 circuitos</translation>
    </message>
    <message>
        <source>A telephone network needs sites joined by ducts, cables or carriers.</source>
        <translation>Uma rede telefônica precisa de estações unidas por galerias, cabos ou sistemas.</translation>
    </message>
    <message>
        <source>Exchanges added, one to a site, with the catalogue’s failure data: %1.</source>
        <translation>Centrais adicionadas, uma por estação, com os dados de falha do catálogo: %1.</translation>
    </message>
    <message>
        <source>Each link has a two-way trunk group.</source>
        <translation>Cada enlace tem um feixe bidirecional.</translation>
    </message>
    <message>
        <source>Tandems, all joined to one another: %1. Each other exchange has a two-way trunk group to the two nearest.</source>
        <translation>Centrais de trânsito, todas ligadas entre si: %1. Cada uma das outras centrais tem um feixe bidirecional para as duas mais próximas.</translation>
    </message>
    <message>
        <source>There are no demands, so traffic follows a gravity matrix: it rises with the links at each end, and falls with distance.</source>
        <translation>Não há demandas, por isso o tráfego segue uma matriz gravitacional: cresce com os enlaces em cada extremo, e decresce com a distância.</translation>
    </message>
    <message>
        <source>Each exchange’s traffic goes to a sample of its destinations, to keep the number of flows near %1.</source>
        <translation>O tráfego de cada central vai para uma amostra dos seus destinos, para manter o número de fluxos perto de %1.</translation>
    </message>
    <message>
        <source>Left out, since no route joins their ends: %1.</source>
        <translation>Omitidos, pois nenhuma rota une os seus extremos: %1.</translation>
    </message>
    <message>
        <source>Demands are taken as erlangs. Flows: %1, with %2 E in all.</source>
        <translation>As demandas são tomadas como erlangs. Fluxos: %1, com %2 E no total.</translation>
    </message>
    <message>
        <source>Traffic is scaled. Flows: %1, with %2 E in all.</source>
        <translation>O tráfego foi ajustado. Fluxos: %1, com %2 E no total.</translation>
    </message>
    <message>
        <source>Flows have two routes where there are two. Trunk groups are sized in modules of %1 circuits, for a blocking of at most %2.</source>
        <translation>Os fluxos têm duas rotas onde as há. Os feixes são dimensionados em módulos de %1 circuitos, para um bloqueio máximo de %2.</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Estados</translation>
    </message>
    <message>
        <source>Costliest states</source>
        <translation>Estados com maiores perdas</translation>
    </message>
    <message>
        <source>Unconverged states</source>
        <translation>Estados sem convergência</translation>
    </message>
    <message>
        <source>The run was stopped before any state was solved.</source>
        <translation>A execução foi interrompida antes de resolver qualquer estado.</translation>
    </message>
    <message>
        <source>The method is that of Gomes and Craveirinha (1993, 1994) and Gomes (1998). Components fail independently, and each takes down all that depends on it. Traffic and revenue are those of the busy hour.</source>
        <translation>O método é o de Gomes e Craveirinha (1993, 1994) e de Gomes (1998). Os componentes falham de forma independente, e cada um põe fora de serviço tudo o que dele depende. O tráfego e a receita são os da hora de pico.</translation>
    </message>
    <message>
        <source>Components with the same effect are merged, and failure states are taken in order of probability. States taken: %1, of which %2 leave different networks. They cover %3 of the time, and the nominal state, with nothing failed, covers %4.</source>
        <translation>Os componentes com o mesmo efeito são agregados, e os estados de falha são considerados por ordem de probabilidade. Estados considerados: %1, dos quais %2 deixam redes diferentes. Cobrem %3 do tempo, e o estado nominal, sem falhas, cobre %4.</translation>
    </message>
    <message>
        <source>The bounds are those of Li and Silvester: the lower counts the states not taken as nominal, and the upper as losing everything. They allow for those states, not for error in the model or the data. A component&apos;s impact sums the states taken in which it is failed.</source>
        <translation>Os limites são os de Li e Silvester: o inferior conta os estados não considerados como nominais, e o superior como perdendo tudo. Refletem esses estados, e não o erro do modelo ou dos dados. O impacto de um componente soma os estados considerados em que ele está em falha.</translation>
    </message>
    <message>
        <source>The costliest component is %1.</source>
        <translation>O componente com maiores perdas é %1.</translation>
    </message>
    <message>
        <source>The flows that lose most to failures are %1.</source>
        <translation>Os fluxos que mais perdem com as falhas são %1.</translation>
    </message>
    <message>
        <source>%1 has the highest mean blocking, %2.</source>
        <translation>%1 tem o maior bloqueio médio, %2.</translation>
    </message>
    <message>
        <source>Every state was taken (%1), so the bounds meet.</source>
        <translation>Foram considerados todos os estados (%1), por isso os limites coincidem.</translation>
    </message>
    <message>
        <source>States taken: %1. Drawn from the rest: %2. The ranges of means are 95% confidence intervals.</source>
        <translation>Estados considerados: %1. Amostras dos restantes: %2. Os intervalos das médias são de 95% de confiança.</translation>
    </message>
    <message>
        <source>The run was stopped before its goal; these are the results so far.</source>
        <translation>A execução foi interrompida antes do objetivo; estes são os resultados até agora.</translation>
    </message>
    <message>
        <source>The run ended at its limit on states, before its goal.</source>
        <translation>A execução terminou no limite de estados, antes do objetivo.</translation>
    </message>
    <message>
        <source>The run ended at its least probability, before its goal.</source>
        <translation>A execução terminou na probabilidade mínima, antes do objetivo.</translation>
    </message>
    <message>
        <source>The run ended at its time limit, before its goal.</source>
        <translation>A execução terminou no limite de tempo, antes do objetivo.</translation>
    </message>
    <message>
        <source>Some states did not converge, and their figures are approximate. They are listed under “%1”.</source>
        <translation>Alguns estados não convergiram, e os seus valores são aproximados. Estão listados em “%1”.</translation>
    </message>
    <message>
        <source>Cut off even with nothing failed: %1.</source>
        <translation>Cortados mesmo sem falhas: %1.</translation>
    </message>
    <message>
        <source>In the states taken, failures add nothing to the lost traffic.</source>
        <translation>Nos estados considerados, as falhas nada acrescentam ao tráfego perdido.</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Bloqueio</translation>
    </message>
    <message>
        <source>To analyse blocking, add exchanges, trunk groups and flows of traffic.</source>
        <translation>Para analisar o bloqueio, adicione centrais, feixes e fluxos de tráfego.</translation>
    </message>
    <message>
        <source>No state taken puts a flow above a blocking threshold here.</source>
        <translation>Aqui, nenhum estado considerado põe um fluxo acima de um limiar de bloqueio.</translation>
    </message>
    <message>
        <source>threshold %1</source>
        <translation>limiar %1</translation>
    </message>
    <message>
        <source>The kind of component.</source>
        <translation>O tipo de componente.</translation>
    </message>
    <message>
        <source>Flows that %1 hurts</source>
        <translation>Fluxos que %1 prejudica</translation>
    </message>
    <message>
        <source>What hurts %1</source>
        <translation>O que prejudica %1</translation>
    </message>
    <message>
        <source>Main causes for the worst flows</source>
        <translation>Principais causas nos piores fluxos</translation>
    </message>
    <message>
        <source>The flow that it hurts.</source>
        <translation>O fluxo que prejudica.</translation>
    </message>
    <message>
        <source>Same effect as</source>
        <translation>Mesmo efeito que</translation>
    </message>
    <message>
        <source>Components that cut exactly the same circuits and exchanges. Their losses differ only as their unavailabilities do.</source>
        <translation>Componentes que cortam exatamente os mesmos circuitos e centrais. As suas perdas só diferem pelas indisponibilidades.</translation>
    </message>
    <message>
        <source>Cuts nothing</source>
        <translation>Não corta nada</translation>
    </message>
    <message>
        <source>Severe loss, blocking &gt; %1</source>
        <translation>Perda grave, bloqueio &gt; %1</translation>
    </message>
    <message>
        <source>The flows&apos; extra lost traffic while it is failed, counting only states whose network blocking is above the threshold.</source>
        <translation>O tráfego adicional que os fluxos perdem enquanto está em falha, contando só os estados com bloqueio da rede acima do limiar.</translation>
    </message>
    <message>
        <source>Severe loss, extra &gt; %1</source>
        <translation>Perda grave, adicional &gt; %1</translation>
    </message>
    <message>
        <source>The flows&apos; extra lost revenue while it is failed, counting only states that add more than this share of the nominal loss.</source>
        <translation>A receita adicional que os fluxos perdem enquanto está em falha, contando só os estados que acrescentam mais do que esta fração da perda nominal.</translation>
    </message>
    <message>
        <source>Failed when a flow &gt; %1</source>
        <translation>Em falha se um fluxo &gt; %1</translation>
    </message>
    <message>
        <source>The chance that it is failed, given that some flow&apos;s blocking is above the threshold.</source>
        <translation>A probabilidade de estar em falha, dado que o bloqueio de algum fluxo está acima do limiar.</translation>
    </message>
    <message>
        <source>Component impact</source>
        <translation>Impacto dos componentes</translation>
    </message>
    <message>
        <source>The share of the time that it is failed.</source>
        <translation>A fração do tempo em que está em falha.</translation>
    </message>
    <message>
        <source>Traffic lost</source>
        <translation>Tráfego perdido</translation>
    </message>
    <message>
        <source>The mean extra lost traffic in the states with it failed, internal traffic included.</source>
        <translation>O tráfego adicional perdido, em média, nos estados em que está em falha, incluindo o interno.</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Fração</translation>
    </message>
    <message>
        <source>Revenue lost</source>
        <translation>Receita perdida</translation>
    </message>
    <message>
        <source>The mean extra lost revenue in the states with it failed, internal traffic included.</source>
        <translation>A receita adicional perdida, em média, nos estados em que está em falha, incluindo o tráfego interno.</translation>
    </message>
    <message>
        <source>Lost while failed</source>
        <translation>Perda durante a falha</translation>
    </message>
    <message>
        <source>The extra lost traffic during its failure, however rare that is.</source>
        <translation>O tráfego adicional perdido durante a sua falha, por mais rara que seja.</translation>
    </message>
    <message>
        <source>Time down</source>
        <translation>Tempo fora de serviço</translation>
    </message>
    <message>
        <source>The chance that it is failed, or that something it needs is down.</source>
        <translation>A probabilidade de estar em falha, ou de algo de que precisa estar fora de serviço.</translation>
    </message>
    <message>
        <source>Traffic that never leaves it.</source>
        <translation>Tráfego que nunca sai dela.</translation>
    </message>
    <message>
        <source>The mean internal traffic lost while it is down.</source>
        <translation>O tráfego interno médio perdido enquanto está fora de serviço.</translation>
    </message>
    <message>
        <source>The revenue of the lost traffic.</source>
        <translation>A receita do tráfego perdido.</translation>
    </message>
    <message>
        <source>Costliest components</source>
        <translation>Componentes com maiores perdas</translation>
    </message>
    <message>
        <source>Impact by kind of component</source>
        <translation>Impacto por tipo de componente</translation>
    </message>
    <message>
        <source>Time above %1</source>
        <translation>Tempo acima de %1</translation>
    </message>
    <message>
        <source>The chance that its blocking is above the threshold.</source>
        <translation>A probabilidade de o seu bloqueio estar acima do limiar.</translation>
    </message>
    <message>
        <source>Lost to failures</source>
        <translation>Perda por falhas</translation>
    </message>
    <message>
        <source>Time cut off</source>
        <translation>Tempo cortado</translation>
    </message>
    <message>
        <source>The chance that none of its routes has circuits.</source>
        <translation>A probabilidade de nenhuma das suas rotas ter circuitos.</translation>
    </message>
    <message>
        <source>States cut off</source>
        <translation>Estados com corte</translation>
    </message>
    <message>
        <source>The number of states taken that cut it off.</source>
        <translation>O número de estados considerados que o cortam.</translation>
    </message>
    <message>
        <source>The exchange where its calls start.</source>
        <translation>A central onde começam as suas chamadas.</translation>
    </message>
    <message>
        <source>The exchange where its calls end.</source>
        <translation>A central onde terminam as suas chamadas.</translation>
    </message>
    <message>
        <source>Each flow&apos;s nominal and mean blocking</source>
        <translation>Bloqueio nominal e médio de cada fluxo</translation>
    </message>
    <message>
        <source>Unharmed by failures</source>
        <translation>Não afetado por falhas</translation>
    </message>
    <message>
        <source>Mean blocking by origin and destination</source>
        <translation>Bloqueio médio por origem e destino</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origem</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Destino</translation>
    </message>
    <message>
        <source>per hour</source>
        <translation>por hora</translation>
    </message>
    <message>
        <source>%1/h</source>
        <translation>%1/h</translation>
    </message>
    <message>
        <source>Half the width of the 95% confidence interval.</source>
        <translation>Metade da amplitude do intervalo de confiança de 95%.</translation>
    </message>
    <message>
        <source>States taken</source>
        <translation>Estados considerados</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Limite inferior</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Limite superior</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Estimativa</translation>
    </message>
    <message>
        <source>Offered</source>
        <translation>Oferecido</translation>
    </message>
    <message>
        <source>The traffic offered in the busy hour.</source>
        <translation>O tráfego oferecido na hora de pico.</translation>
    </message>
    <message>
        <source>Nominal blocking</source>
        <translation>Bloqueio nominal</translation>
    </message>
    <message>
        <source>The share of calls lost with nothing failed.</source>
        <translation>A fração de chamadas perdidas sem falhas.</translation>
    </message>
    <message>
        <source>Mean blocking</source>
        <translation>Bloqueio médio</translation>
    </message>
    <message>
        <source>Peakedness</source>
        <translation>Fator de pico</translation>
    </message>
    <message>
        <source>The variance of the offered traffic over its mean: 1 for Poisson traffic, more for overflow.</source>
        <translation>A variância do tráfego oferecido dividida pela média: 1 para tráfego de Poisson, mais para transbordo.</translation>
    </message>
    <message>
        <source>Traffic lost to failures</source>
        <translation>Tráfego perdido por falhas</translation>
    </message>
    <message>
        <source>Revenue lost to failures</source>
        <translation>Receita perdida por falhas</translation>
    </message>
    <message>
        <source>What failures add, on average, to the revenue lost in the busy hour.</source>
        <translation>O que as falhas acrescentam, em média, à receita perdida na hora de pico.</translation>
    </message>
    <message>
        <source>Revenue lost in all</source>
        <translation>Receita perdida no total</translation>
    </message>
    <message>
        <source>The mean revenue lost in the busy hour, with or without failures, internal traffic included.</source>
        <translation>A receita média perdida na hora de pico, com ou sem falhas, incluindo o tráfego interno.</translation>
    </message>
    <message>
        <source>The share of busy hours in which this holds.</source>
        <translation>A fração das horas de pico em que isto acontece.</translation>
    </message>
    <message>
        <source>Chance of blocking &gt; %1</source>
        <translation>Prob. de bloqueio &gt; %1</translation>
    </message>
    <message>
        <source>The sum of the probabilities of the states taken.</source>
        <translation>A soma das probabilidades dos estados considerados.</translation>
    </message>
    <message>
        <source>Its circuits with nothing failed.</source>
        <translation>Os seus circuitos sem falhas.</translation>
    </message>
    <message>
        <source>Flows&apos; lost traffic (E)</source>
        <translation>Tráfego perdido pelos fluxos (E)</translation>
    </message>
    <message>
        <source>Flows&apos; lost revenue (%1)</source>
        <translation>Receita perdida pelos fluxos (%1)</translation>
    </message>
    <message>
        <source>All lost revenue per erlang (%1)</source>
        <translation>Receita total perdida por erlang (%1)</translation>
    </message>
    <message>
        <source>For the whole network, in the busy hour.</source>
        <translation>Para toda a rede, na hora de pico.</translation>
    </message>
    <message>
        <source>Nominal</source>
        <translation>Nominal</translation>
    </message>
    <message>
        <source>The value with nothing failed.</source>
        <translation>O valor sem falhas.</translation>
    </message>
    <message>
        <source>Chances of passing the thresholds</source>
        <translation>Probabilidades de exceder os limiares</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Probabilidade</translation>
    </message>
    <message>
        <source>Network blocking is above %1</source>
        <translation>O bloqueio da rede excede %1</translation>
    </message>
    <message>
        <source>Some flow&apos;s blocking is above %1</source>
        <translation>O bloqueio de algum fluxo excede %1</translation>
    </message>
    <message>
        <source>Failures add over %1 to the lost revenue</source>
        <translation>As falhas acrescentam mais de %1 à receita perdida</translation>
    </message>
    <message>
        <source>All that is lost in this state in the busy hour, internal traffic included.</source>
        <translation>Tudo o que se perde neste estado na hora de pico, incluindo o tráfego interno.</translation>
    </message>
    <message>
        <source>The share of all the flows&apos; traffic that is lost.</source>
        <translation>A fração perdida do tráfego de todos os fluxos.</translation>
    </message>
    <message>
        <source>Circuits lost</source>
        <translation>Circuitos perdidos</translation>
    </message>
    <message>
        <source>Circuits that the failures take away.</source>
        <translation>Circuitos que as falhas retiram.</translation>
    </message>
    <message>
        <source>Nothing is failed. Probability: %1.</source>
        <translation>Nada está em falha. Probabilidade: %1.</translation>
    </message>
    <message>
        <source>Failed: %1. Probability: %2. Flows cut off: %3. With nothing failed, blocking is %4.</source>
        <translation>Em falha: %1. Probabilidade: %2. Fluxos cortados: %3. Sem falhas, o bloqueio é %4.</translation>
    </message>
    <message>
        <source>This state did not converge, and its figures are approximate.</source>
        <translation>Este estado não convergiu, e os seus valores são aproximados.</translation>
    </message>
    <message>
        <source>The share of its calls that is lost.</source>
        <translation>A fração perdida das suas chamadas.</translation>
    </message>
    <message>
        <source>Lost</source>
        <translation>Perdido</translation>
    </message>
    <message>
        <source>The traffic lost in this state.</source>
        <translation>O tráfego perdido neste estado.</translation>
    </message>
    <message>
        <source>Cut off</source>
        <translation>Cortado</translation>
    </message>
    <message>
        <source>Whether none of its routes has circuits.</source>
        <translation>Se nenhuma das suas rotas tem circuitos.</translation>
    </message>
    <message>
        <source>Its circuits in this state.</source>
        <translation>Os seus circuitos neste estado.</translation>
    </message>
    <message>
        <source>The share of the calls offered to it that find it full.</source>
        <translation>A fração das chamadas que lhe são oferecidas e o encontram cheio.</translation>
    </message>
    <message>
        <source>Carried</source>
        <translation>Escoado</translation>
    </message>
    <message>
        <source>The traffic that it carries in this state.</source>
        <translation>O tráfego que escoa neste estado.</translation>
    </message>
    <message>
        <source>Change in carried</source>
        <translation>Variação do escoado</translation>
    </message>
    <message>
        <source>Against the nominal state. It is above zero where traffic overflows onto the group.</source>
        <translation>Em relação ao estado nominal. É positiva onde o tráfego transborda para o feixe.</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Em falha</translation>
    </message>
    <message>
        <source>Taken down</source>
        <translation>Fora de serviço</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Exatidão</translation>
    </message>
    <message>
        <source>Failed components</source>
        <translation>Componentes em falha</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Probabilidade</translation>
    </message>
    <message>
        <source>The chance of the state. Among the states of a run, it includes the others with the same effect.</source>
        <translation>A probabilidade do estado. Entre os estados de uma execução, inclui os outros com o mesmo efeito.</translation>
    </message>
    <message>
        <source>What is lost beyond the nominal state, internal traffic included.</source>
        <translation>O que se perde além do estado nominal, incluindo o tráfego interno.</translation>
    </message>
    <message>
        <source>Extra traffic lost</source>
        <translation>Tráfego adicional perdido</translation>
    </message>
    <message>
        <source>Mean loss</source>
        <translation>Perda média</translation>
    </message>
    <message>
        <source>Its probability times its extra lost traffic.</source>
        <translation>A sua probabilidade vezes o tráfego adicional perdido.</translation>
    </message>
    <message>
        <source>Flows cut off</source>
        <translation>Fluxos cortados</translation>
    </message>
    <message>
        <source>Flows none of whose routes has circuits.</source>
        <translation>Fluxos em que nenhuma rota tem circuitos.</translation>
    </message>
    <message>
        <source>Extra revenue lost</source>
        <translation>Receita adicional perdida</translation>
    </message>
    <message>
        <source>Chance that network blocking exceeds a value</source>
        <translation>Probabilidade de o bloqueio da rede exceder um valor</translation>
    </message>
    <message>
        <source>Chance of more</source>
        <translation>Probabilidade de exceder</translation>
    </message>
    <message>
        <source>Bounds on mean blocking as states are taken</source>
        <translation>Limites do bloqueio médio com o número de estados</translation>
    </message>
    <message>
        <source>One failure</source>
        <translation>Uma falha</translation>
    </message>
    <message>
        <source>Several failures</source>
        <translation>Várias falhas</translation>
    </message>
    <message>
        <source>Costliest states by probability and loss</source>
        <translation>Estados com maiores perdas por probabilidade e perda</translation>
    </message>
    <message>
        <source>Circuits down</source>
        <translation>Circuitos fora de serviço</translation>
    </message>
    <message>
        <source>The mean number lost to failures.</source>
        <translation>O número médio perdido por falhas.</translation>
    </message>
    <message>
        <source>The nominal value less the mean. It is negative where failures push traffic onto the group.</source>
        <translation>O valor nominal menos a média. É negativo onde as falhas empurram tráfego para o feixe.</translation>
    </message>
    <message>
        <source>Fall in carried</source>
        <translation>Queda do escoado</translation>
    </message>
    <message>
        <source>Fall in revenue</source>
        <translation>Queda da receita</translation>
    </message>
    <message>
        <source>The highest in any state taken that leaves it some circuits.</source>
        <translation>O mais alto em qualquer estado considerado que lhe deixe circuitos.</translation>
    </message>
    <message>
        <source>The failed components of the likeliest state with that value.</source>
        <translation>Os componentes em falha do estado mais provável com esse valor.</translation>
    </message>
    <message>
        <source>Worst load</source>
        <translation>Pior carga</translation>
    </message>
    <message>
        <source>State of worst load</source>
        <translation>Estado da pior carga</translation>
    </message>
    <message>
        <source>Worst blocking</source>
        <translation>Pior bloqueio</translation>
    </message>
    <message>
        <source>State of worst blocking</source>
        <translation>Estado do pior bloqueio</translation>
    </message>
    <message>
        <source>The share of the calls offered to it that find it full, with nothing failed.</source>
        <translation>A fração das chamadas que lhe são oferecidas e o encontram cheio, sem falhas.</translation>
    </message>
    <message>
        <source>The traffic that it carries with nothing failed.</source>
        <translation>O tráfego que escoa sem falhas.</translation>
    </message>
    <message>
        <source>The revenue of the carried traffic.</source>
        <translation>A receita do tráfego escoado.</translation>
    </message>
    <message>
        <source>Bundles of %1</source>
        <translation>Subfeixes de %1</translation>
    </message>
    <message>
        <source>The bundle is lost when any of these is down.</source>
        <translation>O subfeixe é perdido quando qualquer destes está fora de serviço.</translation>
    </message>
    <message>
        <source>The ducts under its path.</source>
        <translation>As galerias sob o seu caminho.</translation>
    </message>
    <message>
        <source>The sites on its path.</source>
        <translation>As estações no seu caminho.</translation>
    </message>
    <message>
        <source>Flows that use %1</source>
        <translation>Fluxos que usam %1</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Rota</translation>
    </message>
    <message>
        <source>The first of its routes that uses the group.</source>
        <translation>A primeira das suas rotas que usa o feixe.</translation>
    </message>
    <message>
        <source>Worst states for %1</source>
        <translation>Piores estados para %1</translation>
    </message>
    <message>
        <source>The circuits after dimensioning.</source>
        <translation>Os circuitos após o dimensionamento.</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Variação</translation>
    </message>
    <message>
        <source>The circuits added, or removed if negative.</source>
        <translation>Os circuitos adicionados, ou removidos se for negativo.</translation>
    </message>
    <message>
        <source>A group whose circuits change.</source>
        <translation>Um feixe cujos circuitos mudam.</translation>
    </message>
    <message>
        <source>No trunk group changes.</source>
        <translation>Nenhum feixe muda.</translation>
    </message>
    <message>
        <source>Flows that no capacity can help</source>
        <translation>Fluxos que nenhuma capacidade ajuda</translation>
    </message>
    <message>
        <source>It misses a target however many circuits there are.</source>
        <translation>Não cumpre um objetivo, por mais circuitos que haja.</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Causa</translation>
    </message>
    <message>
        <source>What to change instead of the circuits.</source>
        <translation>O que mudar em vez dos circuitos.</translation>
    </message>
    <message>
        <source>The components whose failure alone does it.</source>
        <translation>Os componentes cuja falha basta para isso.</translation>
    </message>
    <message>
        <source>It has no route.</source>
        <translation>Não tem rota.</translation>
    </message>
    <message>
        <source>A limit on its service blocks it.</source>
        <translation>É bloqueado por um limite ao seu serviço.</translation>
    </message>
    <message>
        <source>Its calls do not reach the route that is left.</source>
        <translation>As suas chamadas não chegam à rota que resta.</translation>
    </message>
    <message>
        <source>One failure cuts all its routes.</source>
        <translation>Uma só falha corta todas as suas rotas.</translation>
    </message>
    <message>
        <source>Worst flow’s blocking</source>
        <translation>Bloqueio do pior fluxo</translation>
    </message>
    <message>
        <source>With nothing failed, of the flows that capacity can help.</source>
        <translation>Sem falhas, entre os fluxos que a capacidade pode ajudar.</translation>
    </message>
    <message>
        <source>Worst blocking in a failure</source>
        <translation>Pior bloqueio em falha</translation>
    </message>
    <message>
        <source>Over all single failures, of the flows that capacity can help.</source>
        <translation>Em todas as falhas simples, entre os fluxos que a capacidade pode ajudar.</translation>
    </message>
    <message>
        <source>Outage classes</source>
        <translation>Classes de interrupção</translation>
    </message>
    <message>
        <source>A state with any flow out is at least a minor outage.</source>
        <translation>Um estado com algum fluxo interrompido é pelo menos uma interrupção menor.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>If every hour were as busy as the busy hour.</source>
        <translation>Se todas as horas fossem como a hora de pico.</translation>
    </message>
    <message>
        <source>The least extra traffic lost.</source>
        <translation>O mínimo de tráfego adicional perdido.</translation>
    </message>
    <message>
        <source>Components in outages</source>
        <translation>Componentes nas interrupções</translation>
    </message>
    <message>
        <source>The chance that the component is failed, given an outage of this class.</source>
        <translation>A probabilidade de o componente estar em falha, dada uma interrupção desta classe.</translation>
    </message>
    <message>
        <source>Loss in minor</source>
        <translation>Perda nas menores</translation>
    </message>
    <message>
        <source>Loss in major</source>
        <translation>Perda nas graves</translation>
    </message>
    <message>
        <source>Loss in catastrophic</source>
        <translation>Perda nas catastróficas</translation>
    </message>
    <message>
        <source>The mean extra revenue lost in outages of this class with the component failed.</source>
        <translation>A receita adicional perdida, em média, nas interrupções desta classe com o componente em falha.</translation>
    </message>
    <message>
        <source>A flow is out when it is cut off or above its highest threshold. An outage is major or catastrophic when it reaches all three limits of that class.</source>
        <translation>Um fluxo está interrompido quando está cortado ou acima do seu limiar mais alto. Uma interrupção é grave ou catastrófica quando atinge os três limites dessa classe.</translation>
    </message>
    <message>
        <source>A flow is out when it is cut off or above its highest threshold. An outage is major or catastrophic when it reaches any limit of that class.</source>
        <translation>Um fluxo está interrompido quando está cortado ou acima do seu limiar mais alto. Uma interrupção é grave ou catastrófica quando atinge qualquer limite dessa classe.</translation>
    </message>
    <message>
        <source>Some flows are out even with nothing failed.</source>
        <translation>Alguns fluxos estão interrompidos mesmo sem falhas.</translation>
    </message>
    <message>
        <source>Out means above the highest threshold. A service is out, or cut off, if any of its flows is.</source>
        <translation>Interrompido quer dizer acima do limiar mais alto. Um serviço está interrompido, ou cortado, se algum dos seus fluxos estiver.</translation>
    </message>
    <message>
        <source>Time out</source>
        <translation>Tempo interrompido</translation>
    </message>
    <message>
        <source>Extra loss above %1</source>
        <translation>Perda adicional acima de %1</translation>
    </message>
    <message>
        <source>The chance that failures add more than this share to its nominal revenue loss.</source>
        <translation>A probabilidade de as falhas acrescentarem mais do que esta fração à sua perda nominal de receita.</translation>
    </message>
    <message>
        <source>Mean blocking by service</source>
        <translation>Bloqueio médio por serviço</translation>
    </message>
    <message>
        <source>The blocking of this leg by itself, whatever happens to the others.</source>
        <translation>O bloqueio deste ramo por si só, aconteça o que acontecer aos outros.</translation>
    </message>
    <message>
        <source>Mean delay</source>
        <translation>Atraso médio</translation>
    </message>
    <message>
        <source>A packet&apos;s mean delay in the slower direction, over the states in which packets get through.</source>
        <translation>O atraso médio de um pacote no sentido mais lento, nos estados em que os pacotes passam.</translation>
    </message>
    <message>
        <source>Nominal delay</source>
        <translation>Atraso nominal</translation>
    </message>
    <message>
        <source>A packet&apos;s mean delay, in the slower direction.</source>
        <translation>O atraso médio de um pacote, no sentido mais lento.</translation>
    </message>
    <message>
        <source>Time above %1 ms</source>
        <translation>Tempo acima de %1 ms</translation>
    </message>
    <message>
        <source>The chance that its mean delay is above the threshold, or that it is cut off.</source>
        <translation>A probabilidade de o seu atraso médio estar acima do limiar, ou de estar cortado.</translation>
    </message>
    <message>
        <source>A packet&apos;s mean delay from end to end.</source>
        <translation>O atraso médio de um pacote, de extremo a extremo.</translation>
    </message>
    <message>
        <source>Forward delay</source>
        <translation>Atraso de ida</translation>
    </message>
    <message>
        <source>Return delay</source>
        <translation>Atraso de retorno</translation>
    </message>
    <message>
        <source>The mean decrease through failures. It is negative where they push traffic onto the group.</source>
        <translation>A diminuição média devida a falhas. É negativa onde elas empurram tráfego para o feixe.</translation>
    </message>
    <message>
        <source>Carried decrease</source>
        <translation>Queda do escoado</translation>
    </message>
    <message>
        <source>Revenue decrease</source>
        <translation>Queda da receita</translation>
    </message>
    <message>
        <source>Slowest packet flow</source>
        <translation>Fluxo de pacotes mais lento</translation>
    </message>
    <message>
        <source>Calls of several widths meet each trunk group through the recursion of Kaufman and Roberts, with Roberts&apos; approximation for reserved circuits and Iversen&apos;s convolution for limits. Each direction is a resource of its own, and a call takes the larger blocking of the two. The traffic of a trunk group counts circuits, and that of a flow counts calls.</source>
        <translation>As chamadas de várias larguras são oferecidas a cada feixe pela recursão de Kaufman e Roberts, com a aproximação de Roberts para os circuitos reservados e a convolução de Iversen para os limites. Cada sentido é um recurso próprio, e uma chamada fica com o maior dos dois bloqueios. O tráfego de um feixe conta circuitos, e o de um fluxo conta chamadas.</translation>
    </message>
    <message>
        <source>A multipoint call, and so each of its legs, has the blocking of its worst leg. A broadcast has the mean of its legs&apos;, weighted by traffic.</source>
        <translation>Uma chamada multiponto, e portanto cada um dos seus ramos, tem o bloqueio do pior ramo. Uma difusão tem a média dos ramos, ponderada pelo tráfego.</translation>
    </message>
    <message>
        <source>Packets take their first intact route. Each direction of a group&apos;s packet channels, and each exchange&apos;s handler, is an independent M/M/1/K queue. Packets count in revenue, but not in network blocking.</source>
        <translation>Os pacotes seguem a sua primeira rota intacta. Cada sentido dos canais de pacotes de um feixe, e o comutador de cada central, é uma fila M/M/1/K independente. Os pacotes contam na receita, mas não no bloqueio da rede.</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Condição</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Interrompido</translation>
    </message>
    <message>
        <source>No flow is out.</source>
        <translation>Nenhum fluxo está interrompido.</translation>
    </message>
    <message>
        <source>%1. Flows out: %2. Exchanges touched: %3.</source>
        <translation>%1. Fluxos interrompidos: %2. Centrais afetadas: %3.</translation>
    </message>
    <message>
        <source>Packets offered</source>
        <translation>Pacotes oferecidos</translation>
    </message>
    <message>
        <source>The mean bit rate of both directions.</source>
        <translation>A taxa média dos dois sentidos.</translation>
    </message>
    <message>
        <source>No service</source>
        <translation>Sem serviço</translation>
    </message>
    <message>
        <source>No outage</source>
        <translation>Sem interrupção</translation>
    </message>
    <message>
        <source>Minor outage</source>
        <translation>Interrupção menor</translation>
    </message>
    <message>
        <source>Major outage</source>
        <translation>Interrupção grave</translation>
    </message>
    <message>
        <source>Catastrophic outage</source>
        <translation>Interrupção catastrófica</translation>
    </message>
    <message>
        <source>Packet flows</source>
        <translation>Fluxos de pacotes</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>The bit rate offered over that of the packet channels, in the busier direction.</source>
        <translation>A taxa oferecida dividida pela dos canais de pacotes, no sentido mais carregado.</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Atraso</translation>
    </message>
    <message>
        <source>Trunk groups by service</source>
        <translation>Feixes por serviço</translation>
    </message>
    <message>
        <source>The mean number of circuits that its calls hold, in the group&apos;s busier direction.</source>
        <translation>O número médio de circuitos que as suas chamadas ocupam, no sentido mais carregado do feixe.</translation>
    </message>
    <message>
        <source>The revenue of the calls and packets carried.</source>
        <translation>A receita das chamadas e dos pacotes escoados.</translation>
    </message>
    <message>
        <source>The share of its calls or packets that is lost.</source>
        <translation>A fração perdida das suas chamadas ou pacotes.</translation>
    </message>
    <message>
        <source>Packets exceed the capacity of %1: the excess is lost, and the rest wait in a full buffer.</source>
        <translation>Os pacotes excedem a capacidade de %1: o excesso é perdido, e o resto espera numa fila cheia.</translation>
    </message>
    <message>
        <source>Model blocking</source>
        <translation>Bloqueio do modelo</translation>
    </message>
    <message>
        <source>The share of calls lost, by the model.</source>
        <translation>A fração de chamadas perdidas, segundo o modelo.</translation>
    </message>
    <message>
        <source>Simulated blocking</source>
        <translation>Bloqueio simulado</translation>
    </message>
    <message>
        <source>The share of calls lost in the simulation.</source>
        <translation>A fração de chamadas perdidas na simulação.</translation>
    </message>
    <message>
        <source>Model error</source>
        <translation>Erro do modelo</translation>
    </message>
    <message>
        <source>The model&apos;s figure over the simulated one, less 1: negative where the model is optimistic.</source>
        <translation>O valor do modelo dividido pelo simulado, menos 1: negativo onde o modelo é otimista.</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>Chamadas</translation>
    </message>
    <message>
        <source>The calls simulated: none for packets, or for a flow that no route can carry.</source>
        <translation>As chamadas simuladas: nenhuma para pacotes, ou para um fluxo que nenhuma rota pode escoar.</translation>
    </message>
    <message>
        <source>Carried in the model</source>
        <translation>Escoado no modelo</translation>
    </message>
    <message>
        <source>Carried in the simulation</source>
        <translation>Escoado na simulação</translation>
    </message>
    <message>
        <source>Each flow&apos;s blocking: model against simulation</source>
        <translation>Bloqueio de cada fluxo: modelo e simulação</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Concordância</translation>
    </message>
    <message>
        <source>Too few calls were blocked to judge the model.</source>
        <translation>Foram bloqueadas poucas chamadas para avaliar o modelo.</translation>
    </message>
    <message>
        <source>The model agrees with the simulation, within its 95% confidence interval.</source>
        <translation>O modelo concorda com a simulação, dentro do intervalo de confiança de 95%.</translation>
    </message>
    <message>
        <source>The model understates network blocking.</source>
        <translation>O modelo subestima o bloqueio da rede.</translation>
    </message>
    <message>
        <source>The model overstates network blocking.</source>
        <translation>O modelo superestima o bloqueio da rede.</translation>
    </message>
    <message>
        <source>State: %1. Calls simulated: %2. %3</source>
        <translation>Estado: %1. Chamadas simuladas: %2. %3</translation>
    </message>
    <message>
        <source>%1 The two-moment model gives %2.</source>
        <translation>%1 O modelo de dois momentos dá %2.</translation>
    </message>
    <message>
        <source>%1 The Erlang fixed point gives %2.</source>
        <translation>%1 O ponto fixo de Erlang dá %2.</translation>
    </message>
    <message>
        <source>The run is too short for this much traffic, so its intervals are too narrow. Simulate more calls.</source>
        <translation>A simulação é curta demais para tanto tráfego, por isso os intervalos saem estreitos. Simule mais chamadas.</translation>
    </message>
    <message>
        <source>Packets are not simulated: their figures are the model&apos;s.</source>
        <translation>Os pacotes não são simulados: os seus valores são os do modelo.</translation>
    </message>
    <message>
        <source>The run was stopped before any call was counted.</source>
        <translation>A execução foi interrompida antes de contar qualquer chamada.</translation>
    </message>
    <message>
        <source>Calls arrive as Poisson streams, hold for exponential times, and follow the routing rules one by one. Calls discarded as warm-up: %1. The 95% confidence intervals come from the means of %2 batches.</source>
        <translation>As chamadas chegam em processos de Poisson, têm durações exponenciais e seguem uma a uma as regras de roteamento. Chamadas descartadas no aquecimento: %1. Os intervalos de confiança de 95% vêm das médias de %2 lotes.</translation>
    </message>
    <message>
        <source>Add flows to simulate their calls.</source>
        <translation>Adicione fluxos para simular as suas chamadas.</translation>
    </message>
    <message>
        <source>Failure states</source>
        <translation>Estados de falha</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Its place in order of probability.</source>
        <translation>A sua posição por ordem de probabilidade.</translation>
    </message>
    <message>
        <source>The chance that exactly these components are failed.</source>
        <translation>A probabilidade de exatamente estes componentes estarem em falha.</translation>
    </message>
    <message>
        <source>The probability of this state and all those before it.</source>
        <translation>A probabilidade deste estado e de todos os anteriores.</translation>
    </message>
    <message>
        <source>The components that are failed.</source>
        <translation>Os componentes que estão em falha.</translation>
    </message>
    <message>
        <source>States: %1. Coverage: %2. Stopped by: %3.</source>
        <translation>Estados: %1. Cobertura: %2. Critério de parada: %3.</translation>
    </message>
    <message>
        <source>Survivability</source>
        <translation>Sobrevivência</translation>
    </message>
    <message>
        <source>The share still in service.</source>
        <translation>A fração que continua em serviço.</translation>
    </message>
    <message>
        <source>Channels lost</source>
        <translation>Canais perdidos</translation>
    </message>
    <message>
        <source>Those of the connections; without any, the circuits of the trunk groups.</source>
        <translation>Os das conexões; se não houver, os circuitos dos feixes.</translation>
    </message>
    <message>
        <source>That this fails and nothing else does.</source>
        <translation>De este falhar e mais nenhum.</translation>
    </message>
    <message>
        <source>Mean channels lost</source>
        <translation>Média de canais perdidos</translation>
    </message>
    <message>
        <source>Mean survivability</source>
        <translation>Sobrevivência média</translation>
    </message>
    <message>
        <source>The share still in service, over all outcomes of the disaster.</source>
        <translation>A fração que continua em serviço, em todos os desfechos do desastre.</translation>
    </message>
    <message>
        <source>5th percentile</source>
        <translation>Percentil 5</translation>
    </message>
    <message>
        <source>One disaster in twenty leaves this or less.</source>
        <translation>Um desastre em cada vinte deixa isto ou menos.</translation>
    </message>
    <message>
        <source>Chance of total loss</source>
        <translation>Probabilidade de perda total</translation>
    </message>
    <message>
        <source>That nothing is left in service.</source>
        <translation>De nada ficar em serviço.</translation>
    </message>
    <message>
        <source>Chance that no more than this survives</source>
        <translation>Probabilidade de sobreviver no máximo isto</translation>
    </message>
    <message>
        <source>Survivability function</source>
        <translation>Função de sobrevivência</translation>
    </message>
    <message>
        <source>Percentiles</source>
        <translation>Percentis</translation>
    </message>
    <message>
        <source>Percentile</source>
        <translation>Percentil</translation>
    </message>
    <message>
        <source>The share of disasters that leave this or less.</source>
        <translation>A fração dos desastres que deixam isto ou menos.</translation>
    </message>
    <message>
        <source>Number of failures</source>
        <translation>Número de falhas</translation>
    </message>
    <message>
        <source>How many components fail in the disaster.</source>
        <translation>Quantos componentes falham no desastre.</translation>
    </message>
    <message>
        <source>That exactly so many fail.</source>
        <translation>De ser exatamente esse o número de falhas.</translation>
    </message>
    <message>
        <source>Worst single, double and triple failures</source>
        <translation>Piores falhas simples, dupla e tripla</translation>
    </message>
    <message>
        <source>The disaster strikes nothing.</source>
        <translation>O desastre não atinge nada.</translation>
    </message>
    <message>
        <source>Worst single failure</source>
        <translation>Pior falha simples</translation>
    </message>
    <message>
        <source>Worst double failure</source>
        <translation>Pior falha dupla</translation>
    </message>
    <message>
        <source>Worst triple failure</source>
        <translation>Pior falha tripla</translation>
    </message>
    <message>
        <source>Worst failures</source>
        <translation>Piores falhas</translation>
    </message>
    <message>
        <source>There are too many sets of failures to try them all: these are the worst found.</source>
        <translation>Há mais conjuntos de falhas do que é possível testar: estes são os piores encontrados.</translation>
    </message>
    <message>
        <source>Single failures</source>
        <translation>Falhas simples</translation>
    </message>
    <message>
        <source>The highest class whose limits on share, duration and weight are all reached.</source>
        <translation>A classe mais alta cujos limites de fração, duração e peso são todos atingidos.</translation>
    </message>
    <message>
        <source>ULE</source>
        <translation>ULE</translation>
    </message>
    <message>
        <source>User-lost erlangs: the decimal logarithm of the erlangs lost times the hours, where that product exceeds 1.</source>
        <translation>Erlangs perdidos pelos usuários: o logaritmo decimal dos erlangs perdidos vezes as horas, quando esse produto excede 1.</translation>
    </message>
    <message>
        <source>What the failure adds to the traffic lost in the busy hour.</source>
        <translation>O que a falha acrescenta ao tráfego perdido na hora de pico.</translation>
    </message>
    <message>
        <source>Loss from each single failure</source>
        <translation>Perda de cada falha simples</translation>
    </message>
    <message>
        <source>Share lost</source>
        <translation>Fração perdida</translation>
    </message>
    <message>
        <source>Minor</source>
        <translation>Menor</translation>
    </message>
    <message>
        <source>Major</source>
        <translation>Grave</translation>
    </message>
    <message>
        <source>Catastrophic</source>
        <translation>Catastrófica</translation>
    </message>
    <message>
        <source>Least protected connections</source>
        <translation>Conexões menos protegidas</translation>
    </message>
    <message>
        <source>Its chance of being in service after the disaster.</source>
        <translation>A sua probabilidade de estar em serviço após o desastre.</translation>
    </message>
    <message>
        <source>Components exposed: %1, each with its everyday unavailability.</source>
        <translation>Componentes expostos: %1, cada um com a sua indisponibilidade habitual.</translation>
    </message>
    <message>
        <source>Components exposed: %1, each failing with probability %2.</source>
        <translation>Componentes expostos: %1, cada um com probabilidade de falha %2.</translation>
    </message>
    <message>
        <source>Components exposed: %1, each failing with probability %2 times its share of the longest length.</source>
        <translation>Componentes expostos: %1, cada um com probabilidade de falha %2 vezes a sua fração do maior comprimento.</translation>
    </message>
    <message>
        <source>Survivability is the share of the other sites still joined to %1.</source>
        <translation>A sobrevivência é a fração das outras estações que continuam ligadas a %1.</translation>
    </message>
    <message>
        <source>Survivability is the share of trunk circuits still in service.</source>
        <translation>A sobrevivência é a fração dos circuitos dos feixes que continuam em serviço.</translation>
    </message>
    <message>
        <source>Survivability is the share of channels still in service.</source>
        <translation>A sobrevivência é a fração dos canais que continuam em serviço.</translation>
    </message>
    <message>
        <source>Survivability is the share of revenue from connections still in service.</source>
        <translation>A sobrevivência é a fração da receita das conexões que continuam em serviço.</translation>
    </message>
    <message>
        <source>Survivability is the share of revenue from flows that still have a route.</source>
        <translation>A sobrevivência é a fração da receita dos fluxos que ainda têm rota.</translation>
    </message>
    <message>
        <source>The run was stopped early, so these figures are rough.</source>
        <translation>A execução foi interrompida antes do fim, por isso estes valores são aproximados.</translation>
    </message>
    <message>
        <source>Taken as the longest, for want of a length: %1.</source>
        <translation>Tratados como os mais longos, por falta de comprimento: %1.</translation>
    </message>
    <message>
        <source>Taken as outside the region, for want of a position: %1.</source>
        <translation>Tratados como fora da região, por falta de posição: %1.</translation>
    </message>
    <message>
        <source>The traffic lost did not converge for the failure of %1.</source>
        <translation>O tráfego perdido não convergiu para a falha de %1.</translation>
    </message>
    <message>
        <source>Chance of failing</source>
        <translation>Probabilidade de falha</translation>
    </message>
    <message>
        <source>Chance of losing each connection</source>
        <translation>Probabilidade de perder cada conexão</translation>
    </message>
    <message>
        <source>Components fail independently (Liew and Lu&apos;s model, as used by Mello). A shared connection counts as served only if the spares on its backup cover all their claimants at once.</source>
        <translation>Os componentes falham de forma independente (modelo de Liew e Lu, tal como Mello o usa). Uma conexão com proteção compartilhada só conta como servida se as reservas do seu caminho de proteção chegarem para todas as que as pedem ao mesmo tempo.</translation>
    </message>
    <message>
        <source>States taken, likeliest first: %1, holding %2 of the probability. Samples of the rest: %3.</source>
        <translation>Estados considerados, dos mais prováveis: %1, com %2 da probabilidade. Amostras dos restantes: %3.</translation>
    </message>
    <message>
        <source>Add ducts or cables, and connections or trunk groups that ride on them.</source>
        <translation>Adicione galerias ou cabos, e conexões ou feixes que passem por eles.</translation>
    </message>
    <message>
        <source>Channel-minutes lost</source>
        <translation>Canais-minuto perdidos</translation>
    </message>
    <message>
        <source>per year</source>
        <translation>por ano</translation>
    </message>
    <message>
        <source>Downtime multiplied by the channels carried.</source>
        <translation>O tempo fora de serviço vezes os canais escoados.</translation>
    </message>
    <message>
        <source>Availability by connection</source>
        <translation>Disponibilidade por conexão</translation>
    </message>
    <message>
        <source>The long-run share of time out of service.</source>
        <translation>A fração do tempo fora de serviço, a longo prazo.</translation>
    </message>
    <message>
        <source>Nines</source>
        <translation>Noves</translation>
    </message>
    <message>
        <source>The nines of availability: 3 is 99.9%, and 5 is 99.999%.</source>
        <translation>Os noves da disponibilidade: 3 é 99,9%, e 5 é 99,999%.</translation>
    </message>
    <message>
        <source>The unavailability if no state left out adds to it.</source>
        <translation>A indisponibilidade se nenhum estado omitido contribuir para ela.</translation>
    </message>
    <message>
        <source>The unavailability if every state left out adds to it.</source>
        <translation>A indisponibilidade se todos os estados omitidos contribuírem para ela.</translation>
    </message>
    <message>
        <source>Downtime by kind of failure</source>
        <translation>Tempo fora de serviço por tipo de falha</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Equipamento</translation>
    </message>
    <message>
        <source>Due to sites, exchanges, interfaces and carriers.</source>
        <translation>Devido a estações, centrais, interfaces e sistemas.</translation>
    </message>
    <message>
        <source>Due to cables and ducts.</source>
        <translation>Devido a cabos e galerias.</translation>
    </message>
    <message>
        <source>Due to other shared causes.</source>
        <translation>Devido a outras causas comuns.</translation>
    </message>
    <message>
        <source>No spare</source>
        <translation>Sem reserva</translation>
    </message>
    <message>
        <source>Components that cost the most</source>
        <translation>Componentes que mais custam</translation>
    </message>
    <message>
        <source>Its part of the total.</source>
        <translation>A sua parte do total.</translation>
    </message>
    <message>
        <source>Nothing that the connections rest on can fail.</source>
        <translation>Nada de que as conexões dependem pode falhar.</translation>
    </message>
    <message>
        <source>Those given, or else those needed.</source>
        <translation>Os indicados, ou então os necessários.</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>Necessários</translation>
    </message>
    <message>
        <source>The least that survives the failure of any one component.</source>
        <translation>O mínimo que resiste à falha de qualquer componente.</translation>
    </message>
    <message>
        <source>The shared backups that pass here.</source>
        <translation>As proteções compartilhadas que passam aqui.</translation>
    </message>
    <message>
        <source>Least available connections</source>
        <translation>Conexões menos disponíveis</translation>
    </message>
    <message>
        <source>Channels with more than a given downtime</source>
        <translation>Canais com mais do que um dado tempo fora de serviço</translation>
    </message>
    <message>
        <source>The channel-minutes lost, over all channels.</source>
        <translation>Os canais-minuto perdidos, divididos por todos os canais.</translation>
    </message>
    <message>
        <source>Least availability</source>
        <translation>Menor disponibilidade</translation>
    </message>
    <message>
        <source>That of the connection with the most downtime.</source>
        <translation>A da conexão com mais tempo fora de serviço.</translation>
    </message>
    <message>
        <source>The least available connection is %1, out of service for %2 minutes a year. Its largest cause is the failure of %3.</source>
        <translation>A conexão menos disponível é %1, fora de serviço %2 minutos por ano. A sua maior causa é a falha de %3.</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Efeito</translation>
    </message>
    <message>
        <source>No failure takes this connection out of service.</source>
        <translation>Nenhuma falha põe esta conexão fora de serviço.</translation>
    </message>
    <message>
        <source>Path cut</source>
        <translation>Caminho cortado</translation>
    </message>
    <message>
        <source>Both paths cut</source>
        <translation>Ambos os caminhos cortados</translation>
    </message>
    <message>
        <source>Downtime by connection</source>
        <translation>Tempo fora de serviço por conexão</translation>
    </message>
    <message>
        <source>Equipment and cable</source>
        <translation>Equipamento e cabo</translation>
    </message>
    <message>
        <source>Spares</source>
        <translation>Reservas</translation>
    </message>
    <message>
        <source>Spares go to connections in the order in which they were cut. Each ordered state has its exact probability; where states are too many, the likeliest are summed and the rest sampled. Failures that cause an outage together share its downtime equally.</source>
        <translation>As reservas são atribuídas às conexões pela ordem em que foram cortadas. Cada estado ordenado tem a sua probabilidade exata; quando são muitos, somam-se os mais prováveis e amostram-se os restantes. As falhas que juntas causam uma interrupção dividem por igual o seu tempo.</translation>
    </message>
    <message>
        <source>The chance that a period falls short of the promise.</source>
        <translation>A probabilidade de um período ficar aquém da promessa.</translation>
    </message>
    <message>
        <source>Risk at %1</source>
        <translation>Risco a %1</translation>
    </message>
    <message>
        <source>Best promise</source>
        <translation>Melhor promessa</translation>
    </message>
    <message>
        <source>The best promise is the highest one broken with no more than the accepted risk.</source>
        <translation>A melhor promessa é a mais alta cuja probabilidade de ser quebrada não excede o risco aceito.</translation>
    </message>
    <message>
        <source>The service credits paid in a mean period.</source>
        <translation>Os créditos de serviço pagos num período médio.</translation>
    </message>
    <message>
        <source>Promised availability, in nines (3 is 99.9%)</source>
        <translation>Disponibilidade prometida, em noves (3 é 99,9%)</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Risco</translation>
    </message>
    <message>
        <source>Risk against promised availability</source>
        <translation>Risco em função da disponibilidade prometida</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>Limites</translation>
    </message>
    <message>
        <source>95% interval</source>
        <translation>Intervalo de 95%</translation>
    </message>
    <message>
        <source>Risk of each promise</source>
        <translation>Risco de cada promessa</translation>
    </message>
    <message>
        <source>Promise</source>
        <translation>Promessa</translation>
    </message>
    <message>
        <source>The availability written in the contract.</source>
        <translation>A disponibilidade escrita no contrato.</translation>
    </message>
    <message>
        <source>Allowed downtime</source>
        <translation>Interrupção permitida</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>The downtime that it allows in one period.</source>
        <translation>O tempo fora de serviço que permite num período.</translation>
    </message>
    <message>
        <source>Certain for the exact method, and at 95% confidence for simulation.</source>
        <translation>Certo no método exato, e a 95% de confiança na simulação.</translation>
    </message>
    <message>
        <source>Service credits</source>
        <translation>Créditos de serviço</translation>
    </message>
    <message>
        <source>The share of the fee paid back.</source>
        <translation>A fração do preço que é devolvida.</translation>
    </message>
    <message>
        <source>That this is the lowest availability missed in a period.</source>
        <translation>De esta ser a mais baixa disponibilidade não atingida num período.</translation>
    </message>
    <message>
        <source>Risk by method</source>
        <translation>Risco por método</translation>
    </message>
    <message>
        <source>How the risk was worked out.</source>
        <translation>Como o risco foi calculado.</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>What faster repairs would buy</source>
        <translation>O que se ganha com reparos mais rápidos</translation>
    </message>
    <message>
        <source>The mean repair times assumed. Failure rates stay as they are.</source>
        <translation>Os tempos médios de reparo admitidos. As taxas de falhas não mudam.</translation>
    </message>
    <message>
        <source>Risk for several repair times</source>
        <translation>Risco para vários tempos de reparo</translation>
    </message>
    <message>
        <source>As now</source>
        <translation>Atuais</translation>
    </message>
    <message>
        <source>Halved</source>
        <translation>Metade</translation>
    </message>
    <message>
        <source>Doubled</source>
        <translation>Dobro</translation>
    </message>
    <message>
        <source>The risk comes from %1 simulated periods, and is known to ±%2 at 95% confidence.</source>
        <translation>O risco vem de %1 períodos simulados, e é conhecido a ±%2 com 95% de confiança.</translation>
    </message>
    <message>
        <source>The risk follows Quitério&apos;s formula, which assumes at most one outage in a period.</source>
        <translation>O risco segue a fórmula de Quitério, que admite no máximo uma interrupção por período.</translation>
    </message>
    <message>
        <source>The risk follows Zhou and Grover: outages come at random, and each lasts exactly the MTTR.</source>
        <translation>O risco segue Zhou e Grover: as interrupções ocorrem ao acaso, e cada uma dura exatamente o MTTR.</translation>
    </message>
    <message>
        <source>The risk follows Takács&apos;s law for a connection that is only ever up or down, with the same unavailability and MTTR.</source>
        <translation>O risco segue a lei de Takács para uma conexão com apenas dois estados, com a mesma indisponibilidade e o mesmo MTTR.</translation>
    </message>
    <message>
        <source>Only simulation follows the repair law; this method takes repair times as exponential.</source>
        <translation>Só a simulação segue a lei de reparo; este método trata os tempos de reparo como exponenciais.</translation>
    </message>
    <message>
        <source>The exact method would take too long for this period and these repair times. Choose simulation.</source>
        <translation>O método exato demoraria demais com este período e estes tempos de reparo. Escolha a simulação.</translation>
    </message>
    <message>
        <source>The risk is the chance that the connection, starting with everything up, is in service for less than the promised share of the period.</source>
        <translation>O risco é a probabilidade de a conexão, começando sem falhas, estar em serviço menos do que a fração prometida do período.</translation>
    </message>
    <message>
        <source>SLA risk</source>
        <translation>Risco de SLA</translation>
    </message>
    <message>
        <source>A transport circuit between two sites.</source>
        <translation>Um circuito de transporte entre duas estações.</translation>
    </message>
    <message>
        <source>Anything that can fail.</source>
        <translation>Tudo o que pode falhar.</translation>
    </message>
    <message>
        <source>The components that are failed at once.</source>
        <translation>Os componentes que estão em falha ao mesmo tempo.</translation>
    </message>
    <message>
        <source>The channels that the connection carries.</source>
        <translation>Os canais que a conexão transporta.</translation>
    </message>
    <message>
        <source>The long-run share of time in service.</source>
        <translation>A fração do tempo em serviço, a longo prazo.</translation>
    </message>
    <message>
        <source>The mean time out of service in a year.</source>
        <translation>O tempo médio fora de serviço num ano.</translation>
    </message>
    <message>
        <source>How often the connection goes out of service.</source>
        <translation>Com que frequência a conexão fica fora de serviço.</translation>
    </message>
    <message>
        <source>MTTR</source>
        <translation>MTTR</translation>
    </message>
    <message>
        <source>The mean length of an outage.</source>
        <translation>A duração média de uma interrupção.</translation>
    </message>
    <message>
        <source>Its routes share trunk groups in too many ways to be solved. Give it fewer routes.</source>
        <translation>As suas rotas compartilham feixes de mais formas do que é possível resolver. Dê-lhe menos rotas.</translation>
    </message>
    <message>
        <source>%1 calls simulated</source>
        <translation>%1 chamadas simuladas</translation>
    </message>
    <message>
        <source>Sampling the states left</source>
        <translation>Amostrando os estados restantes</translation>
    </message>
    <message>
        <source>The network has none of this to lose. Choose another measure, or add connections.</source>
        <translation>A rede não tem nada disto a perder. Escolha outra medida, ou adicione conexões.</translation>
    </message>
    <message>
        <source>Weighing %1 failure states</source>
        <translation>Ponderando %1 estados de falha</translation>
    </message>
    <message>
        <source>Solving the chain of failures</source>
        <translation>Resolvendo a cadeia de falhas</translation>
    </message>
    <message>
        <source>A region needs an x and a y for each of at least two corners.</source>
        <translation>Uma região precisa de um x e um y para cada um de pelo menos dois vértices.</translation>
    </message>
    <message>
        <source>Simulating failures and repairs</source>
        <translation>Simulando falhas e reparos</translation>
    </message>
    <message>
        <source>Solving single failures</source>
        <translation>Resolvendo falhas simples</translation>
    </message>
    <message>
        <source>Give two limits, the lower first: for a major outage, and for a catastrophic one.</source>
        <translation>Indique dois limites, primeiro o mais baixo: para uma interrupção grave, e para uma catastrófica.</translation>
    </message>
    <message>
        <source>It needs a repair time (mttr_h), without which outages cannot be counted or timed.</source>
        <translation>Precisa de um tempo de reparo (mttr_h), sem o qual as interrupções não podem ser contadas nem medidas.</translation>
    </message>
    <message>
        <source>There is no site “%1”.</source>
        <translation>Não existe a estação “%1”.</translation>
    </message>
    <message>
        <source>There is no connection “%1”.</source>
        <translation>Não existe a conexão “%1”.</translation>
    </message>
    <message>
        <source>A period would hold over ten million failures. Check the failure data, or shorten it.</source>
        <translation>Um período teria mais de dez milhões de falhas. Verifique os dados de falha, ou encurte-o.</translation>
    </message>
    <message>
        <source>Give one credit for each availability. Credits: %1. Availabilities: %2.</source>
        <translation>Indique um crédito para cada disponibilidade. Créditos: %1. Disponibilidades: %2.</translation>
    </message>
    <message>
        <source>Looking for the worst failures</source>
        <translation>Procurando as piores falhas</translation>
    </message>
    <message>
        <source>Forbidden duct</source>
        <translation>Galeria proibida</translation>
    </message>
    <message>
        <source>Rides on it</source>
        <translation>Depende dele</translation>
    </message>
    <message>
        <source>Select and move</source>
        <translation>Selecionar e mover</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Deslocar</translation>
    </message>
    <message>
        <source>Place sites</source>
        <translation>Colocar estações</translation>
    </message>
    <message>
        <source>Place exchanges</source>
        <translation>Colocar centrais</translation>
    </message>
    <message>
        <source>Draw ducts</source>
        <translation>Desenhar galerias</translation>
    </message>
    <message>
        <source>Draw cables</source>
        <translation>Desenhar cabos</translation>
    </message>
    <message>
        <source>Draw carriers</source>
        <translation>Desenhar sistemas de transmissão</translation>
    </message>
    <message>
        <source>Draw trunk groups</source>
        <translation>Desenhar feixes</translation>
    </message>
    <message>
        <source>Draw flows</source>
        <translation>Desenhar fluxos</translation>
    </message>
    <message>
        <source>Draw connections</source>
        <translation>Desenhar conexões</translation>
    </message>
    <message>
        <source>There are no two paths that share no duct for %1.</source>
        <translation>Não há dois caminhos sem galerias em comum para %1.</translation>
    </message>
    <message>
        <source>No carriers, cables or ducts join the ends of %1.</source>
        <translation>Nenhum sistema, cabo ou galeria une os extremos de %1.</translation>
    </message>
    <message>
        <source>Automatic layout</source>
        <translation>Disposição automática</translation>
    </message>
    <message>
        <source>Lay a bundle by clicking</source>
        <translation>Traçar um subfeixe com cliques</translation>
    </message>
    <message>
        <source>Lay bundle</source>
        <translation>Traçar subfeixe</translation>
    </message>
    <message>
        <source>Lay the working path by clicking</source>
        <translation>Traçar o caminho de trabalho com cliques</translation>
    </message>
    <message>
        <source>Lay working</source>
        <translation>Traçar trabalho</translation>
    </message>
    <message>
        <source>Lay the backup path by clicking</source>
        <translation>Traçar o caminho de proteção com cliques</translation>
    </message>
    <message>
        <source>Lay backup</source>
        <translation>Traçar proteção</translation>
    </message>
    <message>
        <source>Lay on the shortest path</source>
        <translation>Traçar pelo caminho mais curto</translation>
    </message>
    <message>
        <source>Shortest path</source>
        <translation>Caminho mais curto</translation>
    </message>
    <message>
        <source>Lay on two paths that share no duct</source>
        <translation>Traçar por dois caminhos sem galerias em comum</translation>
    </message>
    <message>
        <source>Two diverse paths</source>
        <translation>Dois caminhos diversos</translation>
    </message>
    <message>
        <source>Add a route by clicking</source>
        <translation>Adicionar uma rota com cliques</translation>
    </message>
    <message>
        <source>Add route</source>
        <translation>Adicionar rota</translation>
    </message>
    <message>
        <source>Choose the cables or ducts under it</source>
        <translation>Escolher os cabos ou as galerias por onde passa</translation>
    </message>
    <message>
        <source>Choose path</source>
        <translation>Escolher caminho</translation>
    </message>
    <message>
        <source>Take it off its cables or ducts</source>
        <translation>Retirar dos seus cabos ou galerias</translation>
    </message>
    <message>
        <source>No path</source>
        <translation>Sem caminho</translation>
    </message>
    <message>
        <source>Find on the map</source>
        <translation>Localizar no mapa</translation>
    </message>
    <message>
        <source>Nothing on the map is named “%1”.</source>
        <translation>Nada no mapa se chama “%1”.</translation>
    </message>
    <message>
        <source>Bundle</source>
        <translation>Subfeixe</translation>
    </message>
    <message>
        <source>The colours are older than the last edit.</source>
        <translation>As cores são anteriores à última alteração.</translation>
    </message>
    <message>
        <source>New bundle</source>
        <translation>Novo subfeixe</translation>
    </message>
    <message>
        <source>Map tools</source>
        <translation>Ferramentas do mapa</translation>
    </message>
    <message>
        <source>Sites, ducts, cables and carriers</source>
        <translation>Estações, galerias, cabos e sistemas</translation>
    </message>
    <message>
        <source>Exchanges, trunk groups and connections</source>
        <translation>Centrais, feixes e conexões</translation>
    </message>
    <message>
        <source>Both planes, one over the other</source>
        <translation>Os dois planos, sobrepostos</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Nomes</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Legenda</translation>
    </message>
    <message>
        <source>Show on the map</source>
        <translation>Mostrar no mapa</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Ampliar</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>&amp;Reduzir</translation>
    </message>
    <message>
        <source>&amp;Fit the network</source>
        <translation>&amp;Enquadrar a rede</translation>
    </message>
    <message>
        <source>Snap to the &amp;grid</source>
        <translation>Alinhar à &amp;grade</translation>
    </message>
    <message>
        <source>Clear the map&apos;s colours</source>
        <translation>Limpar as cores do mapa</translation>
    </message>
    <message>
        <source>Clear colours</source>
        <translation>Limpar cores</translation>
    </message>
    <message>
        <source>Map as PNG or SVG…</source>
        <translation>Mapa em PNG ou SVG…</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Adicionar %1</translation>
    </message>
    <message>
        <source>Click to place a site. Esc ends.</source>
        <translation>Clique para colocar uma estação. Esc termina.</translation>
    </message>
    <message>
        <source>Click a site to put an exchange in it, or open ground. Esc ends.</source>
        <translation>Clique numa estação para lá pôr uma central, ou em espaço livre. Esc termina.</translation>
    </message>
    <message>
        <source>Drag from one exchange to another. Hold Shift for a one-way group. Esc ends.</source>
        <translation>Arraste de uma central para outra. Com Shift, o feixe é unidirecional. Esc termina.</translation>
    </message>
    <message>
        <source>Drag from the calling exchange to the called one. Esc ends.</source>
        <translation>Arraste da central de origem para a de destino. Esc termina.</translation>
    </message>
    <message>
        <source>Drag from one site to another. Esc ends.</source>
        <translation>Arraste de uma estação para outra. Esc termina.</translation>
    </message>
    <message>
        <source>This exchange has no site. Place a site on it first.</source>
        <translation>Esta central não tem estação. Coloque primeiro uma estação sobre ela.</translation>
    </message>
    <message>
        <source>Nothing lies under %1 yet.</source>
        <translation>Ainda não há nada sob %1.</translation>
    </message>
    <message>
        <source>%1 runs over %2.</source>
        <translation>%1 passa por %2.</translation>
    </message>
    <message>
        <source>Add a route to %1</source>
        <translation>Adicionar uma rota a %1</translation>
    </message>
    <message>
        <source>Lay a path for %1</source>
        <translation>Traçar um caminho para %1</translation>
    </message>
    <message>
        <source>Click the exchanges on the way from %1 to %2. Backspace goes back; Esc gives up.</source>
        <translation>Clique nas centrais do percurso de %1 a %2. Backspace recua; Esc desiste.</translation>
    </message>
    <message>
        <source>Click the links or sites on the way from %1 to %2. Backspace goes back; Esc gives up.</source>
        <translation>Clique nos enlaces ou nas estações do percurso de %1 a %2. Backspace recua; Esc desiste.</translation>
    </message>
    <message>
        <source>No path leads on to %1 from here.</source>
        <translation>Nenhum caminho leva daqui a %1.</translation>
    </message>
    <message>
        <source>The flow already has that route.</source>
        <translation>O fluxo já tem essa rota.</translation>
    </message>
    <message>
        <source>Drag to pan, scroll to zoom, click to select.</source>
        <translation>Arraste para deslocar, use a roda para ampliar, clique para selecionar.</translation>
    </message>
    <message>
        <source>Selected: %1</source>
        <translation>Seleção: %1</translation>
    </message>
    <message>
        <source>Click to select, and again for what lies under it. Drag to move or to select an area. Scroll to zoom; hold Space to pan.</source>
        <translation>Clique para selecionar, e de novo para o que está por baixo. Arraste para mover ou selecionar uma área. A roda amplia; Espaço desloca.</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
    <message>
        <source>Revert the selected changes</source>
        <translation>Reverter as alterações selecionadas</translation>
    </message>
    <message>
        <source>Edits will be listed here.</source>
        <translation>As alterações serão listadas aqui.</translation>
    </message>
    <message>
        <source>%1 (+%2)</source>
        <translation>%1 (+%2)</translation>
    </message>
    <message>
        <source>Reading “%1”</source>
        <translation>Lendo “%1”</translation>
    </message>
    <message>
        <source>There are %1 more.</source>
        <translation>Há mais %1.</translation>
    </message>
    <message>
        <source>Imported “%1”.</source>
        <translation>Importado “%1”.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>“%1” was not imported, and nothing has changed.</source>
        <translation>“%1” não foi importado, e nada mudou.</translation>
    </message>
    <message>
        <source>Export the project as a workbook</source>
        <translation>Exportar o projeto como pasta de trabalho</translation>
    </message>
    <message>
        <source>Project as a workbook…</source>
        <translation>Projeto como pasta de trabalho…</translation>
    </message>
    <message>
        <source>Next to go</source>
        <translation>Próxima a sair</translation>
    </message>
    <message>
        <source>%1 km, ducts: %2; breaks the rules</source>
        <translation>%1 km, galerias: %2; viola as regras</translation>
    </message>
    <message>
        <source>%1 km, ducts: %2; gap to the bound: %3</source>
        <translation>%1 km, galerias: %2; distância ao limite: %3</translation>
    </message>
    <message>
        <source>%1 km, ducts: %2</source>
        <translation>%1 km, galerias: %2</translation>
    </message>
    <message>
        <source>Removal %1 of %2</source>
        <translation>Remoção %1 de %2</translation>
    </message>
    <message>
        <source>Also meet a target in every single failure</source>
        <translation>Cumprir também um objetivo em cada falha simples</translation>
    </message>
    <message>
        <source>Keep at least one module in every bundle</source>
        <translation>Manter pelo menos um módulo em cada subfeixe</translation>
    </message>
    <message>
        <source>Most blocking for a flow</source>
        <translation>Bloqueio máximo de um fluxo</translation>
    </message>
    <message>
        <source>Most blocking in a failure</source>
        <translation>Bloqueio máximo em falha</translation>
    </message>
    <message>
        <source>Dimension</source>
        <translation>Dimensionar</translation>
    </message>
    <message>
        <source>Each site gets an exchange. With tandems, each exchange is joined to its two nearest, and all tandems to one another.</source>
        <translation>Cada estação recebe uma central. Com centrais de trânsito, cada central é ligada às duas mais próximas, e as de trânsito entre si.</translation>
    </message>
    <message>
        <source>A trunk group on each link</source>
        <translation>Um feixe em cada enlace</translation>
    </message>
    <message>
        <source>Tandems at central sites</source>
        <translation>Trânsito nas estações mais centrais</translation>
    </message>
    <message>
        <source>Tandems at the selected sites (%1)</source>
        <translation>Trânsito nas estações selecionadas (%1)</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>Estrutura</translation>
    </message>
    <message>
        <source>Tandems</source>
        <translation>Centrais de trânsito</translation>
    </message>
    <message>
        <source>The demands become flows, scaled to this total, with two routes each.</source>
        <translation>As demandas passam a fluxos, ajustados a este total, com duas rotas cada.</translation>
    </message>
    <message>
        <source>There are no demands, so a gravity matrix shares out this total. Each flow gets two routes.</source>
        <translation>Não há demandas, por isso uma matriz gravitacional reparte este total. Cada fluxo recebe duas rotas.</translation>
    </message>
    <message>
        <source>Total traffic</source>
        <translation>Tráfego total</translation>
    </message>
    <message>
        <source>Passage points</source>
        <translation>Pontos de passagem</translation>
    </message>
    <message>
        <source>Required ducts</source>
        <translation>Galerias obrigatórias</translation>
    </message>
    <message>
        <source>Forbidden ducts</source>
        <translation>Galerias proibidas</translation>
    </message>
    <message>
        <source>Optional ducts</source>
        <translation>Galerias opcionais</translation>
    </message>
    <message>
        <source>Mark as “%1”</source>
        <translation>Marcar como “%1”</translation>
    </message>
    <message>
        <source>Select sites and ducts on the map and mark them. Then run to find the least length of duct that joins all ordinary sites, and special sites twice over.</source>
        <translation>Selecione estações e galerias no mapa e marque-as. Depois execute, para obter o menor comprimento de galerias que une todas as estações comuns, e duplamente as especiais.</translation>
    </message>
    <message>
        <source>The network is like that already, so nothing was changed.</source>
        <translation>A rede já está assim, por isso nada foi alterado.</translation>
    </message>
    <message>
        <source>Made the scenario “%1”. The Compare tab sets it against the others.</source>
        <translation>Foi criado o cenário “%1”. A aba Comparar o confronta com os outros.</translation>
    </message>
    <message>
        <source>Each flow keeps its first route, and never overflows.</source>
        <translation>Cada fluxo mantém a sua primeira rota, e nunca transborda.</translation>
    </message>
    <message>
        <source>Each flow takes the routes with the fewest trunk groups, and then the fewest kilometres.</source>
        <translation>Cada fluxo fica com as rotas de menos feixes, e depois de menos quilômetros.</translation>
    </message>
    <message>
        <source>Each flow keeps its first route, and overflows through the nearest tandems in turn.</source>
        <translation>Cada fluxo mantém a sua primeira rota, e transborda sucessivamente pelas centrais de trânsito mais próximas.</translation>
    </message>
    <message>
        <source>Each flow gets two routes that no single failure cuts together, except at its own ends.</source>
        <translation>Cada fluxo recebe duas rotas que nenhuma falha simples corta ao mesmo tempo, salvo nos seus extremos.</translation>
    </message>
    <message>
        <source>With crankback, a call that is blocked further on comes back to try the next route.</source>
        <translation>Com retrocesso (crankback), uma chamada bloqueada mais adiante volta para tentar a rota seguinte.</translation>
    </message>
    <message>
        <source>Where overflow meets first-choice traffic, the last free circuits are kept for first choices.</source>
        <translation>Onde o transbordo encontra tráfego de primeira escolha, os últimos circuitos livres ficam para este.</translation>
    </message>
    <message>
        <source>Traffic grows, while routes and circuits stay as they are.</source>
        <translation>O tráfego cresce, e as rotas e os circuitos ficam como estão.</translation>
    </message>
    <message>
        <source>Reserved circuits</source>
        <translation>Circuitos reservados</translation>
    </message>
    <message>
        <source>Growth</source>
        <translation>Crescimento</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Como está</translation>
    </message>
    <message>
        <source>Shares no duct</source>
        <translation>Sem galerias em comum</translation>
    </message>
    <message>
        <source>Shares no duct or site</source>
        <translation>Sem galerias nem estações em comum</translation>
    </message>
    <message>
        <source>Shares no cause of failure</source>
        <translation>Sem causas de falha em comum</translation>
    </message>
    <message>
        <source>Same route, spare equipment</source>
        <translation>Mesmo percurso, equipamento de reserva</translation>
    </message>
    <message>
        <source>Connections to a spare (N)</source>
        <translation>Conexões por reserva (N)</translation>
    </message>
    <message>
        <source>Mean blocking is %1; it was %2.</source>
        <translation>O bloqueio médio é %1; era %2.</translation>
    </message>
    <message>
        <source>Mean blocking is %1.</source>
        <translation>O bloqueio médio é %1.</translation>
    </message>
    <message>
        <source>Colour the map by</source>
        <translation>Colorir o mapa por</translation>
    </message>
    <message>
        <source>Turn subscribers into flows</source>
        <translation>Converter assinantes em fluxos</translation>
    </message>
    <message>
        <source>SLA risk of this connection</source>
        <translation>Risco de SLA desta conexão</translation>
    </message>
    <message>
        <source>Run to see each connection&apos;s downtime, and the failures that cause it.</source>
        <translation>Execute para ver o tempo fora de serviço de cada conexão, e as falhas que o causam.</translation>
    </message>
    <message>
        <source>Below (%)</source>
        <translation>Abaixo de (%)</translation>
    </message>
    <message>
        <source>Credit (%)</source>
        <translation>Crédito (%)</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Adicionar</translation>
    </message>
    <message>
        <source>“%1” is not a percentage from 0 to %2.</source>
        <translation>“%1” não é uma porcentagem de 0 a %2.</translation>
    </message>
    <message>
        <source>Change the service credits</source>
        <translation>Alterar os créditos de serviço</translation>
    </message>
    <message>
        <source>Disaster region</source>
        <translation>Região do desastre</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Limpar</translation>
    </message>
    <message>
        <source>Click the corners of the area struck, then click the first again. Without a region, the disaster strikes everywhere.</source>
        <translation>Clique nos vértices da área atingida, e depois de novo no primeiro. Sem região, o desastre atinge toda a rede.</translation>
    </message>
    <message>
        <source>Change the disaster region</source>
        <translation>Alterar a região do desastre</translation>
    </message>
    <message>
        <source>A month</source>
        <translation>Um mês</translation>
    </message>
    <message>
        <source>A quarter</source>
        <translation>Um trimestre</translation>
    </message>
    <message>
        <source>A year</source>
        <translation>Um ano</translation>
    </message>
    <message>
        <source>Another period</source>
        <translation>Outro período</translation>
    </message>
    <message>
        <source>Change the period</source>
        <translation>Alterar o período</translation>
    </message>
    <message>
        <source>Run to see what availability you can promise, and at what risk.</source>
        <translation>Execute para ver que disponibilidade pode prometer, e com que risco.</translation>
    </message>
    <message>
        <source>Disaster region…</source>
        <translation>Região do desastre…</translation>
    </message>
    <message>
        <source>Size of an outage</source>
        <translation>Dimensão de uma interrupção</translation>
    </message>
    <message>
        <source>It strikes everywhere.</source>
        <translation>Atinge toda a rede.</translation>
    </message>
    <message>
        <source>It strikes only the region drawn.</source>
        <translation>Atinge apenas a região desenhada.</translation>
    </message>
    <message>
        <source>Run to see what is left after a disaster, and which failures do the most harm.</source>
        <translation>Execute para ver o que resta após um desastre, e que falhas causam mais dano.</translation>
    </message>
    <message>
        <source>Choose the connection</source>
        <translation>Escolher a conexão</translation>
    </message>
    <message>
        <source>The nodes&apos; x and y were read as longitude and latitude.</source>
        <translation>O x e o y dos nós foram lidos como longitude e latitude.</translation>
    </message>
    <message>
        <source>The network is too large to route demands from %1 of its nodes.</source>
        <translation>A rede é grande demais para rotear demandas a partir de %1 dos seus nós.</translation>
    </message>
    <message>
        <source>The network is large, so it is sized quickly. Dimensioning it again may save a few modules.</source>
        <translation>A rede é grande, por isso o dimensionamento é rápido. Dimensioná-la de novo pode economizar alguns módulos.</translation>
    </message>
    <message>
        <source>The costliest components are %1, with about %2% of the traffic lost to failures.</source>
        <translation>Os componentes com maiores perdas são %1, com cerca de %2% do tráfego perdido por falhas.</translation>
    </message>
    <message>
        <source>The costliest kind is “%1”, with about %2%.</source>
        <translation>O tipo com maiores perdas é “%1”, com cerca de %2%.</translation>
    </message>
    <message>
        <source>States taken: %1. In each range, the low end counts the other states as nominal and the high end as losing everything.</source>
        <translation>Estados considerados: %1. Em cada intervalo, o mínimo conta os outros estados como nominais, e o máximo como perdendo tudo.</translation>
    </message>
    <message>
        <source>The traffic that reaches it, first choice and overflow together. A call counts once for each channel that it needs.</source>
        <translation>O tráfego que lhe chega, de primeira escolha e de transbordo. Uma chamada conta uma vez por cada canal de que precisa.</translation>
    </message>
    <message>
        <source>The circuits of all the trunk groups.</source>
        <translation>Os circuitos de todos os feixes.</translation>
    </message>
    <message>
        <source>Traffic pushed onto the group (E)</source>
        <translation>Tráfego empurrado para o feixe (E)</translation>
    </message>
    <message>
        <source>What is compared.</source>
        <translation>O que é comparado.</translation>
    </message>
    <message>
        <source>at least</source>
        <translation>no mínimo</translation>
    </message>
    <message>
        <source>at most</source>
        <translation>no máximo</translation>
    </message>
    <message>
        <source>Against “%1”</source>
        <translation>Em relação a “%1”</translation>
    </message>
    <message>
        <source>Worse</source>
        <translation>Pior</translation>
    </message>
    <message>
        <source>Better</source>
        <translation>Melhor</translation>
    </message>
    <message>
        <source>Least exchanges</source>
        <translation>Mínimo de centrais</translation>
    </message>
    <message>
        <source>Least extra revenue</source>
        <translation>Mínimo de receita adicional</translation>
    </message>
    <message>
        <source>Least extra traffic</source>
        <translation>Mínimo de tráfego adicional</translation>
    </message>
    <message>
        <source>Too few blocked calls</source>
        <translation>Poucas chamadas bloqueadas</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Concluir</translation>
    </message>
    <message>
        <source>Finish by the shortest way (Enter)</source>
        <translation>Concluir pelo caminho mais curto (Enter)</translation>
    </message>
    <message>
        <source>Compare scenarios</source>
        <translation>Comparar cenários</translation>
    </message>
    <message>
        <source>Make a telephone network</source>
        <translation>Criar uma rede telefônica</translation>
    </message>
    <message>
        <source>Show the marks on the map</source>
        <translation>Mostrar as marcas no mapa</translation>
    </message>
    <message>
        <source>Mark selection as</source>
        <translation>Marcar seleção como</translation>
    </message>
    <message>
        <source>Select ducts</source>
        <translation>Selecionar galerias</translation>
    </message>
    <message>
        <source>Shortest routes</source>
        <translation>Rotas mais curtas</translation>
    </message>
    <message>
        <source>Overflow through tandems</source>
        <translation>Transbordo por centrais de trânsito</translation>
    </message>
    <message>
        <source>Trunk reservation</source>
        <translation>Reserva de circuitos</translation>
    </message>
    <message>
        <source>Traffic growth</source>
        <translation>Crescimento do tráfego</translation>
    </message>
    <message>
        <source>Route connections</source>
        <translation>Rotear conexões</translation>
    </message>
    <message>
        <source>First seen in</source>
        <translation>Surge em</translation>
    </message>
    <message>
        <source>Add connections between sites, and give failure data to what they rest on.</source>
        <translation>Adicione conexões entre estações, e dê dados de falha àquilo de que dependem.</translation>
    </message>
    <message>
        <source>Press Run (F5) to see what failures cost, which components are to blame and which flows suffer.</source>
        <translation>Pressione Executar (F5) para ver quanto custam as falhas, que componentes são responsáveis e que fluxos sofrem.</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Executar</translation>
    </message>
    <message>
        <source>Run again in the background after each edit</source>
        <translation>Executar de novo em segundo plano após cada alteração</translation>
    </message>
    <message>
        <source>Live is waiting: %1</source>
        <translation>A análise ao vivo aguarda: %1</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>The project has changed since this comparison.</source>
        <translation>O projeto mudou desde esta comparação.</translation>
    </message>
    <message>
        <source>Alternatives to compare</source>
        <translation>Alternativas a comparar</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referência</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Comparando</translation>
    </message>
    <message>
        <source>There is nothing to compare yet. Add a scenario under Scenarios, or make an alternative from the Plan menu.</source>
        <translation>Ainda não há nada para comparar. Adicione um cenário em Cenários, ou crie uma alternativa no menu Planejar.</translation>
    </message>
    <message>
        <source>Tick two alternatives or more and press Compare to see which is better.</source>
        <translation>Marque duas ou mais alternativas e pressione Comparar para ver qual é melhor.</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Solução</translation>
    </message>
    <message>
        <source>Adopt as scenario</source>
        <translation>Adotar como cenário</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recarregar</translation>
    </message>
    <message>
        <source>Keep mine</source>
        <translation>Manter o meu</translation>
    </message>
    <message>
        <source>The project&apos;s file was moved or removed. Save to write it again.</source>
        <translation>O arquivo do projeto foi movido ou removido. Salve para gravá-lo de novo.</translation>
    </message>
    <message>
        <source>Another program has changed the project&apos;s file.</source>
        <translation>Outro programa alterou o arquivo do projeto.</translation>
    </message>
    <message>
        <source>Add scenario “%1”</source>
        <translation>Adicionar o cenário “%1”</translation>
    </message>
    <message>
        <source>Search elements</source>
        <translation>Buscar elementos</translation>
    </message>
    <message>
        <source>What you draw or import is listed here.</source>
        <translation>O que desenhar ou importar aparece aqui.</translation>
    </message>
    <message>
        <source>No element has that name.</source>
        <translation>Nenhum elemento tem esse nome.</translation>
    </message>
    <message>
        <source>Repair all</source>
        <translation>Reparar tudo</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Manter</translation>
    </message>
    <message>
        <source>Fail a component…</source>
        <translation>Pôr um componente em falha…</translation>
    </message>
    <message>
        <source>Untick a component to repair it</source>
        <translation>Desmarque um componente para repará-lo</translation>
    </message>
    <message>
        <source>Keep this state among the study&apos;s extra states, which every run reports on</source>
        <translation>Manter este estado entre os estados adicionais do estudo, que todas as execuções apresentam</translation>
    </message>
    <message>
        <source>Keep the state</source>
        <translation>Manter o estado</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Mantido</translation>
    </message>
    <message>
        <source>As a new project</source>
        <translation>Como novo projeto</translation>
    </message>
    <message>
        <source>Into the open project</source>
        <translation>No projeto aberto</translation>
    </message>
    <message>
        <source>Then make a telephone network of it</source>
        <translation>Depois, criar uma rede telefônica</translation>
    </message>
    <message>
        <source>What was assumed, merged or left out</source>
        <translation>O que foi admitido, fundido ou omitido</translation>
    </message>
    <message>
        <source>It cannot be imported as it is.</source>
        <translation>Não pode ser importado como está.</translation>
    </message>
    <message>
        <source>Nothing was assumed, merged or left out.</source>
        <translation>Nada foi admitido, fundido ou omitido.</translation>
    </message>
    <message>
        <source>The network is empty. Choose the Site or Exchange tool above and click here, or import a network from the File menu.</source>
        <translation>A rede está vazia. Escolha acima a ferramenta Estação ou Central e clique aqui, ou importe uma rede no menu Arquivo.</translation>
    </message>
    <message>
        <source>Save map as PNG or SVG…</source>
        <translation>Salvar o mapa em PNG ou SVG…</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>Partir de</translation>
    </message>
    <message>
        <source>Only the selected flows (%1)</source>
        <translation>Só os fluxos selecionados (%1)</translation>
    </message>
    <message>
        <source>Only the selected connections (%1)</source>
        <translation>Só as conexões selecionadas (%1)</translation>
    </message>
    <message>
        <source>Make &amp;scenario</source>
        <translation>Criar &amp;cenário</translation>
    </message>
    <message>
        <source>Change in &amp;place</source>
        <translation>&amp;Alterar diretamente</translation>
    </message>
    <message>
        <source>Reload the file and lose your unsaved changes?</source>
        <translation>Recarregar o arquivo e perder as alterações não salvas?</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Salvar as alterações a “%1”?</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Descartar</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Abrir um projeto</translation>
    </message>
    <message>
        <source>Trunkline project (*.trunkline)</source>
        <translation>Projeto do Trunkline (*.trunkline)</translation>
    </message>
    <message>
        <source>“%1” cannot be opened.</source>
        <translation>Não é possível abrir “%1”.</translation>
    </message>
    <message>
        <source>“%1” was opened, with these remarks.</source>
        <translation>“%1” foi aberto, com estas observações.</translation>
    </message>
    <message>
        <source>Another program has changed “%1” since it was opened.</source>
        <translation>Outro programa alterou “%1” desde que foi aberto.</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>S&amp;ubstituir</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Salvar o projeto</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>Salvo “%1”.</translation>
    </message>
    <message>
        <source>Autosave failed. %1</source>
        <translation>A gravação automática falhou. %1</translation>
    </message>
    <message>
        <source>Trunkline ended without saving your work. Recover it?</source>
        <translation>O Trunkline terminou sem salvar o seu trabalho. Quer recuperá-lo?</translation>
    </message>
    <message>
        <source>%1, last changed %2</source>
        <translation>%1, alterado pela última vez em %2</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Recuperar</translation>
    </message>
    <message>
        <source>Ask next time</source>
        <translation>Perguntar da próxima vez</translation>
    </message>
    <message>
        <source>Save PDF…</source>
        <translation>Salvar PDF…</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>&amp;Rows in each table</source>
        <translation>&amp;Linhas por tabela</translation>
    </message>
    <message>
        <source>&amp;Paper</source>
        <translation>&amp;Papel</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Salvar o relatório</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Documento PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progresso</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Parar</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>It holds</source>
        <translation>Contém</translation>
    </message>
    <message>
        <source>Header row</source>
        <translation>Linha de cabeçalho</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Números</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Ler como</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Coluna %1</translation>
    </message>
    <message>
        <source>Tool bar</source>
        <translation>Barra de ferramentas</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arquivo</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importar</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>E&amp;xibir</translation>
    </message>
    <message>
        <source>&amp;Network</source>
        <translation>&amp;Rede</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Planejar</translation>
    </message>
    <message>
        <source>&amp;Analyse</source>
        <translation>A&amp;nalisar</translation>
    </message>
    <message>
        <source>&amp;Settings</source>
        <translation>&amp;Configurações</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Painéis</translation>
    </message>
    <message>
        <source>&amp;Reset layout</source>
        <translation>&amp;Restaurar a disposição</translation>
    </message>
    <message>
        <source>%1, scenario “%2”</source>
        <translation>%1, cenário “%2”</translation>
    </message>
    <message>
        <source>Mend the errors listed under Problems first.</source>
        <translation>Corrija primeiro os erros listados em Problemas.</translation>
    </message>
    <message>
        <source>Press Run to simulate one state call by call, and see how far the model is from it for each flow.</source>
        <translation>Pressione Executar para simular um estado chamada a chamada, e ver quanto o modelo se afasta dele em cada fluxo.</translation>
    </message>
    <message>
        <source>Use selection</source>
        <translation>Usar a seleção</translation>
    </message>
    <message>
        <source>Fail the components that are selected.</source>
        <translation>Pôr em falha os componentes selecionados.</translation>
    </message>
    <message>
        <source>Four times the calls halve the confidence intervals.</source>
        <translation>Quatro vezes mais chamadas reduzem à metade os intervalos de confiança.</translation>
    </message>
    <message>
        <source>Million calls</source>
        <translation>Milhões de chamadas</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Arquivos recentes</translation>
    </message>
    <message>
        <source>Projects that you open or save appear here. You can also drop a file on this window.</source>
        <translation>Os projetos que abrir ou salvar aparecem aqui. Também pode soltar um arquivo nesta janela.</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemplos</translation>
    </message>
    <message>
        <source>What failures cost your network, and what to do about it</source>
        <translation>Quanto custam as falhas à sua rede, e o que fazer a respeito</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Começar</translation>
    </message>
    <message>
        <source>Draw a new network</source>
        <translation>Desenhar uma rede nova</translation>
    </message>
    <message>
        <source>Open a project…</source>
        <translation>Abrir um projeto…</translation>
    </message>
    <message>
        <source>Read the ten-minute tutorial</source>
        <translation>Ler o tutorial de dez minutos (em inglês)</translation>
    </message>
    <message>
        <source>Export this table…</source>
        <translation>Exportar esta tabela…</translation>
    </message>
    <message>
        <source>Show in What If</source>
        <translation>Mostrar em “E se”</translation>
    </message>
    <message>
        <source>Copy rows</source>
        <translation>Copiar linhas</translation>
    </message>
    <message>
        <source>These results are older than the last change.</source>
        <translation>Estes resultados são anteriores à última alteração.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Configurações</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parar</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Executar</translation>
    </message>
    <message>
        <source>&amp;What If</source>
        <translation>E &amp;se</translation>
    </message>
    <message>
        <source>See what happens if the selected components fail (F6)</source>
        <translation>Ver o que acontece se os componentes selecionados falharem (F6)</translation>
    </message>
    <message>
        <source>What If is waiting: %1</source>
        <translation>“E se” aguarda: %1</translation>
    </message>
    <message>
        <source>Click to fail or repair; right-click to choose</source>
        <translation>Clique para pôr em falha ou reparar; botão direito para escolher</translation>
    </message>
    <message>
        <source>The display cannot be opened: check DISPLAY, WAYLAND_DISPLAY and QT_QPA_PLATFORM. trunkline-cli and --report need no display.</source>
        <translation>Não é possível abrir o ambiente gráfico: verifique DISPLAY, WAYLAND_DISPLAY e QT_QPA_PLATFORM. trunkline-cli e --report não precisam dele.</translation>
    </message>
    <message>
        <source>The recovered work was opened instead of “%1”.</source>
        <translation>Foi aberto o trabalho recuperado em vez de “%1”.</translation>
    </message>
    <message>
        <source>Laying out the map…</source>
        <translation>Organizando o mapa…</translation>
    </message>
    <message>
        <source>The result was worked out without those edits. Applying it keeps them, and can be undone.</source>
        <translation>O resultado foi calculado sem essas alterações. Aplicá-lo as mantém, e pode ser desfeito.</translation>
    </message>
    <message>
        <source>The result and your edits both change %1. Applying the result overrides those edits, keeps the others, and can be undone.</source>
        <translation>O resultado e as suas alterações mudam ambos %1. Aplicar o resultado substitui essas alterações, mantém as outras e pode ser desfeito.</translation>
    </message>
    <message>
        <source>The network was edited while “%1” was running.</source>
        <translation>A rede foi alterada durante a execução de “%1”.</translation>
    </message>
    <message>
        <source>&amp;Run again</source>
        <translation>&amp;Executar de novo</translation>
    </message>
    <message>
        <source>&amp;Apply anyway</source>
        <translation>&amp;Aplicar mesmo assim</translation>
    </message>
    <message>
        <source>&amp;Discard the result</source>
        <translation>&amp;Descartar o resultado</translation>
    </message>
    <message>
        <source>Checking the project</source>
        <translation>Verificando o projeto</translation>
    </message>
    <message>
        <source>This design was made for the scenario “%1”, which is gone. Adopt it in the base network?</source>
        <translation>Esta solução foi feita para o cenário “%1”, que não existe mais. Adotá-la na rede base?</translation>
    </message>
    <message>
        <source>The network has been edited since this design was made. Adopt it anyway?</source>
        <translation>A rede foi alterada depois de feita esta solução. Adotá-la mesmo assim?</translation>
    </message>
    <message>
        <source>Every duct that is not in the design will be forbidden, new and renamed ones too.</source>
        <translation>Todas as galerias que não estão na solução ficarão proibidas, inclusive as novas e as renomeadas.</translation>
    </message>
    <message>
        <source>&amp;Adopt</source>
        <translation>&amp;Adotar</translation>
    </message>
    <message>
        <source>Duct selection is still running. Start it afresh, and lose what it has found?</source>
        <translation>A seleção de galerias ainda está em andamento. Recomeçá-la e perder o que já encontrou?</translation>
    </message>
    <message>
        <source>Left out, as older than the last change: %1.</source>
        <translation>Ficam de fora, por serem anteriores à última alteração: %1.</translation>
    </message>
    <message>
        <source>Export only the up-to-date results?</source>
        <translation>Exportar apenas os resultados atualizados?</translation>
    </message>
    <message>
        <source>Stop the work that is still running, and lose its result?</source>
        <translation>Parar o trabalho ainda em andamento e perder o seu resultado?</translation>
    </message>
    <message>
        <source>Simulating the network with nothing failed</source>
        <translation>Simulando a rede sem falhas</translation>
    </message>
    <message>
        <source>Summing the corrected states</source>
        <translation>Somando os estados corrigidos</translation>
    </message>
    <message>
        <source>Simulating failure states</source>
        <translation>Simulando estados de falha</translation>
    </message>
    <message>
        <source>These are the model&apos;s own figures. Its error is not corrected, and is not in their ranges.</source>
        <translation>Estes são os valores do próprio modelo. O seu erro não está corrigido nem incluído nos intervalos.</translation>
    </message>
    <message>
        <source>The traffic model is exact for this network.</source>
        <translation>O modelo de tráfego é exato para esta rede.</translation>
    </message>
    <message>
        <source>At this load the network has two regimes: a calm one, and a congested one in which overflow crowds out direct calls and blocking is about %1. It can swing between them, so a mean says little of any one hour. Trunk reservation prevents this.</source>
        <translation>Com esta carga a rede tem dois regimes: um calmo e um congestionado, em que o transbordo tira o lugar às chamadas diretas e o bloqueio é de cerca de %1. Pode oscilar entre os dois, de modo que uma média diz pouco sobre uma dada hora. A reserva de circuitos evita isto.</translation>
    </message>
    <message>
        <source>Components with the same effect are merged, and failure states are taken in order of probability. States taken: %1, which cover %2 of the time. Drawn at random to stand for the rest: %3. The nominal state, with nothing failed, covers %4.</source>
        <translation>Os componentes com o mesmo efeito são agrupados, e os estados de falha são tomados por ordem de probabilidade. Estados tomados: %1, que cobrem %2 do tempo. Sorteados para representar os restantes: %3. O estado nominal, sem falhas, cobre %4.</translation>
    </message>
    <message>
        <source>The ranges allow for the states that were only sampled, the error of the models and the noise of simulation, but not for error in the data. A component&apos;s impact sums the states in which it is failed.</source>
        <translation>Os intervalos têm em conta os estados apenas amostrados, o erro dos modelos e o ruído da simulação, mas não erros nos dados. O impacto de um componente soma os estados em que ele está em falha.</translation>
    </message>
    <message>
        <source>A flow&apos;s figure leans on the model where a call-by-call simulation saw few of its calls blocked, and on the simulation where the two differ beyond its noise.</source>
        <translation>O valor de um fluxo apoia-se no modelo onde a simulação chamada a chamada viu poucas das suas chamadas bloqueadas, e na simulação onde os dois diferem além do ruído desta.</translation>
    </message>
    <message>
        <source>Its mean lost traffic, with or without failures.</source>
        <translation>O seu tráfego perdido médio, com ou sem falhas.</translation>
    </message>
    <message>
        <source>Half the width of mean blocking&apos;s range.</source>
        <translation>Metade da largura do intervalo do bloqueio médio.</translation>
    </message>
    <message>
        <source>The share of calls lost, averaged over all failure states.</source>
        <translation>A fração de chamadas perdidas, em média sobre todos os estados de falha.</translation>
    </message>
    <message>
        <source>Means and their ranges</source>
        <translation>Médias e os seus intervalos</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Média</translation>
    </message>
    <message>
        <source>Averaged over all failure states.</source>
        <translation>Em média sobre todos os estados de falha.</translation>
    </message>
    <message>
        <source>Simulation has not yet checked these figures.</source>
        <translation>A simulação ainda não verificou estes valores.</translation>
    </message>
    <message>
        <source>All states</source>
        <translation>Todos os estados</translation>
    </message>
    <message>
        <source>The share of the time that the network is in this class.</source>
        <translation>A fração do tempo em que a rede está nesta classe.</translation>
    </message>
    <message>
        <source>The figures of each service on each trunk group, and of single legs, come from a one-moment model, which takes all traffic as Poisson. They are not corrected by simulation.</source>
        <translation>Os valores de cada serviço em cada feixe, e os de cada ramo, vêm de um modelo de um momento, que toma todo o tráfego como de Poisson. Não são corrigidos por simulação.</translation>
    </message>
    <message>
        <source>Every alternative is analysed with the same study settings and the same random numbers. One is called best only if the range of its difference from each other excludes zero. The same holds for an element that wins or loses against “%1”, which must also change by more than a thousandth of its own value and of the average value.</source>
        <translation>Todas as alternativas são analisadas com as mesmas configurações do estudo e os mesmos números aleatórios. Uma só é considerada a melhor se o intervalo da sua diferença para cada uma das outras excluir o zero. O mesmo vale para um elemento que ganha ou perde face a “%1”, que tem ainda de variar mais de um milésimo do seu próprio valor e do valor médio.</translation>
    </message>
    <message>
        <source>The difference is %1 (%2).</source>
        <translation>A diferença é de %1 (%2).</translation>
    </message>
    <message>
        <source>The alternative with the best value, unless its difference from another may be zero.</source>
        <translation>A alternativa com o melhor valor, a menos que a sua diferença para outra possa ser zero.</translation>
    </message>
    <message>
        <source>How it does against the reference, allowing for the range of their difference.</source>
        <translation>Como se compara com a referência, tendo em conta o intervalo da diferença.</translation>
    </message>
    <message>
        <source>%1: too close to call between %2.</source>
        <translation>%1: não é possível decidir entre %2.</translation>
    </message>
    <message>
        <source>Nothing surely changes in this measure.</source>
        <translation>Nada muda com certeza nesta medida.</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>No mínimo</translation>
    </message>
    <message>
        <source>The low end of the range.</source>
        <translation>O extremo inferior do intervalo.</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>No máximo</translation>
    </message>
    <message>
        <source>The high end of the range.</source>
        <translation>O extremo superior do intervalo.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2. It may be damaged, but “%3” holds the new content.</source>
        <translation>Não é possível escrever “%1”: %2. Pode estar danificado, mas “%3” tem o novo conteúdo.</translation>
    </message>
    <message>
        <source>a number or “none”</source>
        <translation>um número ou “none”</translation>
    </message>
    <message>
        <source>It would be larger than the limit of %1 MiB.</source>
        <translation>Ficaria maior do que o limite de %1 MiB.</translation>
    </message>
    <message>
        <source>“%1” was not saved, since it could not be opened again.</source>
        <translation>“%1” não foi salvo, pois não poderia ser aberto de novo.</translation>
    </message>
    <message>
        <source>“%1” is given twice, as %2 and %3. The first was kept.</source>
        <translation>“%1” aparece duas vezes, como %2 e %3. Foi mantido o primeiro.</translation>
    </message>
    <message>
        <source>“%1” is given twice, as %2 and %3. The two were added together.</source>
        <translation>“%1” aparece duas vezes, como %2 e %3. Os dois foram somados.</translation>
    </message>
    <message>
        <source>The key “%1” is given twice. The first value counts, and the second is kept as “%2”.</source>
        <translation>A chave “%1” aparece duas vezes. Vale o primeiro valor, e o segundo é mantido como “%2”.</translation>
    </message>
    <message>
        <source>%1 more repeated keys were dealt with in the same way.</source>
        <translation>Outras %1 chaves repetidas foram tratadas da mesma forma.</translation>
    </message>
    <message>
        <source>“%1” is given twice.</source>
        <translation>“%1” aparece duas vezes.</translation>
    </message>
    <message>
        <source>“%1” is a key that Trunkline knows, so it cannot be kept as an unknown one.</source>
        <translation>“%1” é uma chave que o Trunkline conhece, por isso não pode ser mantida como desconhecida.</translation>
    </message>
    <message>
        <source>How well mean blocking is to be known, as the relative half-width of its 95% range: 0.02 is 2% either way. Halving it takes about four times as long. “none” shows the model&apos;s figures uncorrected.</source>
        <translation>Com que exatidão se quer conhecer o bloqueio médio, como meia-largura relativa do seu intervalo de 95%: 0,02 são 2% para cada lado. Reduzi-la a metade demora cerca de quatro vezes mais. “none” mostra os valores do modelo sem correção.</translation>
    </message>
    <message>
        <source>The model whose figures are corrected. The Erlang fixed point takes all traffic as Poisson, the two-moment model allows for peaked overflow, and the pair model also for trunk groups that are busy together.</source>
        <translation>O modelo cujos valores são corrigidos. O ponto fixo de Erlang toma todo o tráfego como de Poisson, o modelo de dois momentos tem em conta os picos do transbordo, e o modelo de pares também os feixes que ficam ocupados ao mesmo tempo.</translation>
    </message>
    <message>
        <source>Pair model</source>
        <translation>Modelo de pares</translation>
    </message>
    <message>
        <source>It was stopped before simulation confirmed the sizes, so some flows may miss the targets.</source>
        <translation>Foi parado antes de a simulação confirmar as dimensões, por isso alguns fluxos podem não cumprir os objetivos.</translation>
    </message>
    <message>
        <source>Simulation could not confirm these sizes within its budget of calls, so some flows may miss the targets.</source>
        <translation>A simulação não conseguiu confirmar estas dimensões dentro do seu orçamento de chamadas, por isso alguns fluxos podem não cumprir os objetivos.</translation>
    </message>
    <message>
        <source>Bundles before</source>
        <translation>Subfeixes antes</translation>
    </message>
    <message>
        <source>The circuits that each of its bundles had.</source>
        <translation>Os circuitos que cada um dos seus subfeixes tinha.</translation>
    </message>
    <message>
        <source>Bundles after</source>
        <translation>Subfeixes depois</translation>
    </message>
    <message>
        <source>The circuits that each of its bundles gets.</source>
        <translation>Os circuitos com que cada um dos seus subfeixes fica.</translation>
    </message>
    <message>
        <source>Emptied bundles</source>
        <translation>Subfeixes esvaziados</translation>
    </message>
    <message>
        <source>A group that no longer uses one of its paths.</source>
        <translation>Um feixe que deixa de usar um dos seus caminhos.</translation>
    </message>
    <message>
        <source>Its number in the group.</source>
        <translation>O seu número no feixe.</translation>
    </message>
    <message>
        <source>What the bundle runs over.</source>
        <translation>Por onde passa o subfeixe.</translation>
    </message>
    <message>
        <source>Circuits before</source>
        <translation>Circuitos antes</translation>
    </message>
    <message>
        <source>The circuits that it had.</source>
        <translation>Os circuitos que tinha.</translation>
    </message>
    <message>
        <source>The model is exact for this network, so nothing was simulated.</source>
        <translation>O modelo é exato para esta rede, por isso nada foi simulado.</translation>
    </message>
    <message>
        <source>Sized with a model of independent trunk groups.</source>
        <translation>Dimensionado com um modelo de feixes independentes.</translation>
    </message>
    <message>
        <source>%1 simulated calls</source>
        <translation>%1 chamadas simuladas</translation>
    </message>
    <message>
        <source>%1 simulated calls, with nothing failed and in the tightest failures (%2)</source>
        <translation>%1 chamadas simuladas, sem falhas e nas falhas mais exigentes (%2)</translation>
    </message>
    <message>
        <source>Confirmed by %1.</source>
        <translation>Confirmado por %1.</translation>
    </message>
    <message>
        <source>Checked by %1.</source>
        <translation>Verificado por %1.</translation>
    </message>
    <message>
        <source>The simulation added no circuits.</source>
        <translation>A simulação não acrescentou circuitos.</translation>
    </message>
    <message>
        <source>Circuits that the simulation added: %1.</source>
        <translation>Circuitos que a simulação acrescentou: %1.</translation>
    </message>
    <message>
        <source>%1 %2 %3</source>
        <translation>%1 %2 %3</translation>
    </message>
    <message>
        <source>In the bundles that grow.</source>
        <translation>Nos subfeixes que crescem.</translation>
    </message>
    <message>
        <source>From the bundles that shrink.</source>
        <translation>Dos subfeixes que diminuem.</translation>
    </message>
    <message>
        <source>The flows have too many routes, or too long ones, for the pair model. Choose another model.</source>
        <translation>Os fluxos têm rotas demais, ou longas demais, para o modelo de pares. Escolha outro modelo.</translation>
    </message>
    <message>
        <source>Sizes every trunk group so that each flow meets its target. Routes stay as they are.</source>
        <translation>Dimensiona cada feixe para que cada fluxo cumpra o seu objetivo. As rotas ficam como estão.</translation>
    </message>
    <message>
        <source>Only add: never remove or move a circuit</source>
        <translation>Só acrescentar: nunca remover nem mover um circuito</translation>
    </message>
    <message>
        <source>Narrow the ranges, which takes longer</source>
        <translation>Estreitar os intervalos, o que demora mais</translation>
    </message>
    <message>
        <source>These are first figures, which simulation has not checked. Their ranges are rough: they rest on the models&apos; usual error.</source>
        <translation>Estes são os primeiros valores, que a simulação não verificou. Os seus intervalos são aproximados: baseiam-se no erro habitual dos modelos.</translation>
    </message>
    <message>
        <source>Mean blocking is known to within %1 of its own value. Each range holds the true value 19 times in 20, if the data are right.</source>
        <translation>O bloqueio médio é conhecido com uma margem de %1 do seu próprio valor. Cada intervalo contém o valor verdadeiro 19 vezes em 20, se os dados estiverem certos.</translation>
    </message>
    <message>
        <source>No component stands out: %1 may be the costliest, among them %2.</source>
        <translation>Nenhum componente se destaca: %1 podem ser o mais caro, entre eles %2.</translation>
    </message>
    <message>
        <source>percentage points</source>
        <translation>pontos percentuais</translation>
    </message>
    <message>
        <source>%2 in “%1”. Better: %3. Worse: %4. Not surely different: %5.</source>
        <translation>%2 em “%1”. Melhor: %3. Pior: %4. Sem diferença certa: %5.</translation>
    </message>
    <message>
        <source>In place of coverage: sample states until the uncorrected mean blocking has this relative half-width. To narrow the figures shown, use Accuracy.</source>
        <translation>Em vez da cobertura: amostrar estados até o bloqueio médio sem correção ter esta meia-largura relativa. Para estreitar os valores mostrados, use a Exatidão.</translation>
    </message>
    <message>
        <source>The calls for a check by simulation, and for the refined means in JSON. The figures shown get as many as their accuracy needs.</source>
        <translation>As chamadas de uma verificação por simulação e das médias refinadas em JSON. Os valores mostrados recebem as que a sua exatidão exigir.</translation>
    </message>
    <message>
        <source>These figures are for the network before your edits, and may no longer hold.</source>
        <translation>Estes valores são da rede antes das suas alterações e podem já não ser válidos.</translation>
    </message>
    <message>
        <source>How sure to be</source>
        <translation>Grau de certeza</translation>
    </message>
    <message>
        <source>The uncorrected model</source>
        <translation>O modelo sem correção</translation>
    </message>
    <message>
        <source>Mean blocking is %1, before simulation.</source>
        <translation>O bloqueio médio é %1, antes da simulação.</translation>
    </message>
    <message>
        <source>First figures</source>
        <translation>Primeiros valores</translation>
    </message>
    <message>
        <source>Stopped at first figures</source>
        <translation>Parado nos primeiros valores</translation>
    </message>
    <message>
        <source>--units: “%1” is not a header of the table, “=” and a unit that suits it.</source>
        <translation>--units: “%1” não é um cabeçalho da tabela, “=” e uma unidade que lhe sirva.</translation>
    </message>
    <message>
        <source>--as, --columns, --units, --sheets and --decimal say how to read a table.</source>
        <translation>--as, --columns, --units, --sheets e --decimal dizem como ler uma tabela.</translation>
    </message>
    <message>
        <source>What unit columns are in, such as “Length=m”. For a matrix, write “matrix=CCS”.</source>
        <translation>A unidade das colunas, como “Comprimento=m”. Para uma matriz, escreva “matrix=CCS”.</translation>
    </message>
    <message>
        <source>Trunkline does not read %1 files. %2</source>
        <translation>O Trunkline não lê arquivos %1. %2</translation>
    </message>
    <message>
        <source>Open it in a spreadsheet program, and save it as xlsx or CSV.</source>
        <translation>Abra-o num programa de planilhas, e salve-o como xlsx ou CSV.</translation>
    </message>
    <message>
        <source>Copy its tables into a spreadsheet, and save that as xlsx or CSV.</source>
        <translation>Copie as suas tabelas para uma planilha, e salve-a como xlsx ou CSV.</translation>
    </message>
    <message>
        <source>Convert it to GraphML or GML, for example with Gephi or NetworkX.</source>
        <translation>Converta-o para GraphML ou GML, por exemplo com o Gephi ou o NetworkX.</translation>
    </message>
    <message>
        <source>Draw the network on the map, or list its sites and ducts in a spreadsheet.</source>
        <translation>Desenhe a rede no mapa, ou liste as suas estações e galerias numa planilha.</translation>
    </message>
    <message>
        <source>Unpack it, and import the file inside.</source>
        <translation>Descompacte-o, e importe o arquivo que contém.</translation>
    </message>
    <message>
        <source>Write its nodes and links as node-link JSON, or as CSV tables.</source>
        <translation>Escreva os seus nós e enlaces como JSON node-link, ou como tabelas CSV.</translation>
    </message>
    <message>
        <source>This is a GNPy equipment library. Import the network&apos;s file, which has “elements”, instead.</source>
        <translation>Isto é uma biblioteca de equipamentos do GNPy. Importe o arquivo da rede, que tem “elements”.</translation>
    </message>
    <message>
        <source>This is a GNPy service file. Import the network&apos;s file, which has “elements”, instead.</source>
        <translation>Isto é um arquivo de serviços do GNPy. Importe o arquivo da rede, que tem “elements”.</translation>
    </message>
    <message>
        <source>“%1” is %2 km long, and its ends are at most %3 km apart. Check the units of lengths and coordinates. Far longer than the distance between their ends: %4.</source>
        <translation>“%1” tem %2 km, e os seus extremos distam no máximo %3 km. Verifique as unidades dos comprimentos e das coordenadas. Muito mais longos do que a distância entre os extremos: %4.</translation>
    </message>
    <message>
        <source>“%1” is %2 km long, and its ends are %3 km apart. Check the units of lengths and coordinates. Shorter than the distance between their ends: %4.</source>
        <translation>“%1” tem %2 km, e os seus extremos distam %3 km. Verifique as unidades dos comprimentos e das coordenadas. Mais curtos do que a distância entre os extremos: %4.</translation>
    </message>
    <message>
        <source>These have a latitude over 90° or a longitude over 360°: %1.</source>
        <translation>Estes têm latitude acima de 90° ou longitude acima de 360°: %1.</translation>
    </message>
    <message>
        <source>These are at latitude 0 and longitude 0, which usually stands for no position: %1.</source>
        <translation>Estes estão na latitude 0 e longitude 0, o que costuma indicar falta de posição: %1.</translation>
    </message>
    <message>
        <source>These ducts never fail, for want of a length or of failure data: %1.</source>
        <translation>Estas galerias nunca falham, por falta de comprimento ou de dados de falha: %1.</translation>
    </message>
    <message>
        <source>“%1” would be down %2 of the time. Check the units of the failure data of these: %3.</source>
        <translation>“%1” estaria fora de serviço %2 do tempo. Verifique as unidades dos dados de falha destes: %3.</translation>
    </message>
    <message>
        <source>The erlangs of these flows follow the distance in km between their ends. Is it traffic? %1.</source>
        <translation>Os erlangs destes fluxos acompanham a distância em km entre os extremos. É mesmo tráfego? %1.</translation>
    </message>
    <message>
        <source>The file&apos;s nodes match the project&apos;s sites neither by name nor in number: it has %1, and the project has %2.</source>
        <translation>Os nós do arquivo não correspondem às estações do projeto nem no nome nem em número: tem %1, e o projeto tem %2.</translation>
    </message>
    <message>
        <source>The file&apos;s nodes were matched to the project&apos;s sites by their order: %1.</source>
        <translation>Os nós do arquivo foram associados às estações do projeto pela sua ordem: %1.</translation>
    </message>
    <message>
        <source>These links were taken for the project&apos;s ducts between the same sites: %1.</source>
        <translation>Estes enlaces foram tomados pelas galerias do projeto entre as mesmas estações: %1.</translation>
    </message>
    <message>
        <source>The file has fewer demands between the same sites, so these now have no channels: %1.</source>
        <translation>O arquivo tem menos demandas entre as mesmas estações, por isso estas ficam sem canais: %1.</translation>
    </message>
    <message>
        <source>The file has no demand for these connections, which keep their channels: %1.</source>
        <translation>O arquivo não tem demanda para estas conexões, que mantêm os seus canais: %1.</translation>
    </message>
    <message>
        <source>“m” could mean minutes or months. Write “min” or “months”.</source>
        <translation>“m” pode significar minutos ou meses. Escreva “min” ou “meses”.</translation>
    </message>
    <message>
        <source>The unit “%1” is not one for “%2”, whose units are %3.</source>
        <translation>A unidade “%1” não serve para “%2”, cujas unidades são %3.</translation>
    </message>
    <message>
        <source>%1°</source>
        <translation>%1°</translation>
    </message>
    <message>
        <source>The unit of “%1” is not known, and its numbers were taken to be in %2.</source>
        <translation>A unidade de “%1” não é conhecida, e os seus números foram lidos em %2.</translation>
    </message>
    <message>
        <source>By “%1”, this is not a matrix of traffic. Leave it out, or choose erlangs as its unit.</source>
        <translation>A julgar por “%1”, esta não é uma matriz de tráfego. Omita-a, ou escolha erlangs como unidade.</translation>
    </message>
    <message>
        <source>“%1” is not a unit that Trunkline knows.</source>
        <translation>“%1” não é uma unidade que o Trunkline conheça.</translation>
    </message>
    <message>
        <source>Unlike others of their kind in the table, these have no failure data, and never fail: %1.</source>
        <translation>Ao contrário de outros do mesmo tipo na tabela, estes não têm dados de falha e nunca falham: %1.</translation>
    </message>
    <message>
        <source>The project&apos;s positions are not on a grid of km or metres.</source>
        <translation>As posições do projeto não estão numa grade de km ou metros.</translation>
    </message>
    <message>
        <source>It is a total.</source>
        <translation>É um total.</translation>
    </message>
    <message>
        <source>Columns of “%1” that add up the others were left out as totals: %2.</source>
        <translation>Colunas de “%1” que somam as outras foram omitidas como totais: %2.</translation>
    </message>
    <message>
        <source>The matrix has no labels. Put the exchanges&apos; names above its columns and before its rows.</source>
        <translation>A matriz não tem rótulos. Ponha os nomes das centrais acima das colunas e antes das linhas.</translation>
    </message>
    <message>
        <source>The matrix has no labels, so its exchanges were numbered from 1 to %1.</source>
        <translation>A matriz não tem rótulos, por isso as centrais foram numeradas de 1 a %1.</translation>
    </message>
    <message>
        <source>These became exchanges, though they have only a row or only a column: %1.</source>
        <translation>Estes passaram a centrais, embora tenham só uma linha ou só uma coluna: %1.</translation>
    </message>
    <message>
        <source>“%1” was read as traffic from each row&apos;s exchange to each column&apos;s.</source>
        <translation>“%1” foi lida como tráfego da central de cada linha para a de cada coluna.</translation>
    </message>
    <message>
        <source>It is row %1 from the other end.</source>
        <translation>É a linha %1 vista do outro extremo.</translation>
    </message>
    <message>
        <source>Rows of “%1” that give a link from each end became one link, of the greater length: %2.</source>
        <translation>Linhas de “%1” que dão um enlace a partir de cada extremo passaram a um só, com o maior comprimento: %2.</translation>
    </message>
    <message>
        <source>Rows of “%1” that join the same sites from opposite ends became two links, which can protect each other. If they are one, remove a row: %2.</source>
        <translation>Linhas de “%1” que unem as mesmas estações em sentidos opostos passaram a dois enlaces, que podem proteger-se um ao outro. Se são um só, remova uma linha: %2.</translation>
    </message>
    <message>
        <source>Rows of “%1” that join the same exchanges from opposite ends became two two-way groups. If they are one-way, add a column “two_way”: %2.</source>
        <translation>Linhas de “%1” que unem as mesmas centrais em sentidos opostos passaram a dois feixes bidirecionais. Se são unidirecionais, acrescente uma coluna “two_way”: %2.</translation>
    </message>
    <message>
        <source>The formula “%1” was never calculated. Open the workbook in a spreadsheet, recalculate it and save it.</source>
        <translation>A fórmula “%1” nunca foi calculada. Abra o arquivo num editor de planilhas, recalcule-o e salve-o.</translation>
    </message>
    <message>
        <source>Are latitude and longitude swapped, or in metres?</source>
        <translation>A latitude e a longitude estão trocadas, ou em metros?</translation>
    </message>
    <message>
        <source>These were named with their kind, as components of another kind have the same number or name: %1.</source>
        <translation>Estes levam o tipo no nome, pois há componentes de outro tipo com o mesmo número ou nome: %1.</translation>
    </message>
    <message>
        <source>Rows with other names were matched by their ends, and took the place of these: %1.</source>
        <translation>Linhas com outros nomes foram associadas pelos extremos, e tomaram o lugar destes: %1.</translation>
    </message>
    <message>
        <source>The spreadsheet has made a date or a time of it. Format the cell as text or a number, and type it again.</source>
        <translation>A planilha converteu o valor numa data ou hora. Formate a célula como texto ou número e digite-o de novo.</translation>
    </message>
    <message>
        <source>The shared-risk groups that it belongs to. New ones are added.</source>
        <translation>Os grupos de risco compartilhado a que pertence. Os novos são acrescentados.</translation>
    </message>
    <message>
        <source>The unit of the numbers that its header names, or else of those on its left.</source>
        <translation>A unidade dos números que o seu cabeçalho indica, ou então dos que estão à sua esquerda.</translation>
    </message>
    <message>
        <source>These shared risks were added with the catalogue&apos;s failure rate, which is only a guess: %1.</source>
        <translation>Estes riscos compartilhados foram acrescentados com a taxa de falha do catálogo, que é só uma suposição: %1.</translation>
    </message>
    <message>
        <source>No network or table was recognised. Trunkline reads SNDlib, GML, GraphML, Net2Plan, node-link and GNPy files, traffic matrices, and tables with headers such as “from”, “to” and “erlangs”.</source>
        <translation>Não foi reconhecida nenhuma rede nem tabela. O Trunkline lê arquivos SNDlib, GML, GraphML, Net2Plan, node-link e GNPy, matrizes de tráfego e tabelas com cabeçalhos como “from”, “to” e “erlangs”.</translation>
    </message>
    <message>
        <source>It gives the units.</source>
        <translation>Indica as unidades.</translation>
    </message>
    <message>
        <source>Its cells are merged with those above.</source>
        <translation>As suas células estão mescladas às de cima.</translation>
    </message>
    <message>
        <source>It is a remark or a header.</source>
        <translation>É uma observação ou um cabeçalho.</translation>
    </message>
    <message>
        <source>Rows of “%1” that were left out as remarks or headers: %2.</source>
        <translation>Linhas de “%1” omitidas como observações ou cabeçalhos: %2.</translation>
    </message>
    <message>
        <source>Rows of “%1” that add up the others were left out as totals: %2.</source>
        <translation>Linhas de “%1” que somam as outras foram omitidas como totais: %2.</translation>
    </message>
    <message>
        <source>Rows of “%1” that were left out as totals, though the others do not add up to them: %2.</source>
        <translation>Linhas de “%1” omitidas como totais, embora não sejam a soma das outras: %2.</translation>
    </message>
    <message>
        <source>“%1” was read as a name, since it does not add up as a total would.</source>
        <translation>“%1” foi lido como um nome, pois não é a soma que um total seria.</translation>
    </message>
    <message>
        <source>Other numbers of this column have a unit. Those without one were taken to be in %1.</source>
        <translation>Outros números desta coluna têm unidade. Os que não a têm foram lidos em %1.</translation>
    </message>
    <message>
        <source>A number merged over several rows was given in full to each of them.</source>
        <translation>Um número mesclado em várias linhas foi dado por inteiro a cada uma.</translation>
    </message>
    <message>
        <source>Rows of “%1” that are hidden or filtered out were read too: %2.</source>
        <translation>Linhas de “%1” ocultas ou filtradas também foram lidas: %2.</translation>
    </message>
    <message>
        <source>Columns of “%1” that are hidden were read too: %2.</source>
        <translation>Colunas ocultas de “%1” também foram lidas: %2.</translation>
    </message>
    <message>
        <source>The lengths have no unit and are too great for km, so they were read as metres.</source>
        <translation>Os comprimentos não têm unidade e são grandes demais para km, por isso foram lidos em metros.</translation>
    </message>
    <message>
        <source>The coordinates have no unit and are too great for km, so they were read as metres.</source>
        <translation>As coordenadas não têm unidade e são grandes demais para km, por isso foram lidas em metros.</translation>
    </message>
    <message>
        <source>The positions look like degrees, but were read as km. For degrees, use a column “latitude” and one “longitude”.</source>
        <translation>As posições parecem graus, mas foram lidas em km. Para graus, use uma coluna “latitude” e outra “longitude”.</translation>
    </message>
    <message>
        <source>The coordinates look like degrees, and were read as longitude and latitude. If they are km, give them that unit.</source>
        <translation>As coordenadas parecem graus, e foram lidas como longitude e latitude. Se são km, indique essa unidade.</translation>
    </message>
    <message>
        <source>The file does not give its encoding, and was read in the code page %1. If “%2” is misspelt, save it as UTF-8.</source>
        <translation>O arquivo não indica a codificação, e foi lido na página de código %1. Se “%2” está mal escrito, salve-o em UTF-8.</translation>
    </message>
    <message>
        <source>“%1” is not in degrees, as “%2” and “%3” are.</source>
        <translation>“%1” não está em graus, como “%2” e “%3”.</translation>
    </message>
    <message>
        <source>“%1” is the other coordinate. Are latitude and longitude swapped?</source>
        <translation>“%1” é a outra coordenada. A latitude e a longitude estão trocadas?</translation>
    </message>
    <message>
        <source>The file is not text in any encoding that Trunkline knows.</source>
        <translation>O arquivo não é texto em nenhuma codificação que o Trunkline conheça.</translation>
    </message>
    <message>
        <source>The fibre “%1” has “%2” for a length.</source>
        <translation>A fibra “%1” tem “%2” como comprimento.</translation>
    </message>
    <message>
        <source>Element %1 lacks its “uid” or its “type”.</source>
        <translation>O elemento %1 não tem “uid” ou “type”.</translation>
    </message>
    <message>
        <source>A connection has “%1” for its “%2”, and no element has that uid.</source>
        <translation>Uma conexão tem “%1” em “%2”, e nenhum elemento tem esse uid.</translation>
    </message>
    <message>
        <source>The fibre “%1” has several inputs or outputs. Give each direction its own fibre.</source>
        <translation>A fibra “%1” tem várias entradas ou saídas. Dê a cada sentido a sua própria fibra.</translation>
    </message>
    <message>
        <source>Fibres that do not join two sites were left out: %1.</source>
        <translation>As fibras que não unem duas estações foram omitidas: %1.</translation>
    </message>
    <message>
        <source>Transceivers, amplifiers and splices were left out, so their failures do not count: %1.</source>
        <translation>Os transceptores, amplificadores e emendas foram omitidos, por isso as suas falhas não contam: %1.</translation>
    </message>
    <message>
        <source>These fibres have no “length_units”, and were read in kilometres: %1.</source>
        <translation>Estas fibras não têm “length_units”, e foram lidas em quilômetros: %1.</translation>
    </message>
    <message>
        <source>An object repeats these keys, and only the first value was read: %1.</source>
        <translation>Um objeto repete estas chaves, e só o primeiro valor foi lido: %1.</translation>
    </message>
    <message>
        <source>The point or comma in these lengths may mark decimals or thousands. They were read so: %1.</source>
        <translation>O ponto ou a vírgula nestes comprimentos pode marcar decimais ou milhares. Foram lidos assim: %1.</translation>
    </message>
    <message>
        <source>These links are carried by a demand, and so are not ducts. Demands that use them follow its route, and count in addition to it: %1.</source>
        <translation>Estes enlaces são transportados por uma demanda, por isso não são galerias. As demandas que os usam seguem a rota dela, e contam além dela: %1.</translation>
    </message>
    <message>
        <source>Dynamic shared-risk groups were left out, as the file does not list their members: %1.</source>
        <translation>Os grupos de risco compartilhado dinâmicos foram omitidos, pois o arquivo não lista os seus membros: %1.</translation>
    </message>
    <message>
        <source>Virtual nodes were left out, with their links (%1) and demands (%2): %3.</source>
        <translation>Os nós virtuais foram omitidos, com os seus enlaces (%1) e demandas (%2): %3.</translation>
    </message>
    <message>
        <source>Only one layer&apos;s demands became connections. Those of these layers were left out: %1.</source>
        <translation>Só as demandas de uma camada passaram a conexões. As destas camadas foram omitidas: %1.</translation>
    </message>
    <message>
        <source>Entry %1 of “%2” lacks its “source” or its “target”.</source>
        <translation>A entrada %1 de “%2” não tem “source” ou “target”.</translation>
    </message>
    <message>
        <source>The links&apos; ends are not all ids of nodes, so they were read as places in the list of nodes, counting from 0.</source>
        <translation>Nem todos os extremos dos enlaces são ids de nós, por isso foram lidos como posições na lista de nós, a contar de 0.</translation>
    </message>
    <message>
        <source>Node-link JSON</source>
        <translation>JSON node-link</translation>
    </message>
    <message>
        <source>Ducts without a length got the distance between their ends: %1.</source>
        <translation>As galerias sem comprimento receberam a distância entre os seus extremos: %1.</translation>
    </message>
    <message>
        <source>The positions were read as a drawing, as these sites have a latitude over 90 or a longitude over 360. If it is a map, look for swapped coordinates: %1.</source>
        <translation>As posições foram lidas como um desenho, pois estas estações têm latitude acima de 90 ou longitude acima de 360. Se for um mapa, procure coordenadas trocadas: %1.</translation>
    </message>
    <message>
        <source>These sites have a latitude over 90 or a longitude over 360, so their positions were left out: %1.</source>
        <translation>Estas estações têm latitude acima de 90 ou longitude acima de 360, por isso as suas posições foram omitidas: %1.</translation>
    </message>
    <message>
        <source>The positions look like a grid, not like longitudes and latitudes, and were read as a drawing.</source>
        <translation>As posições parecem uma grade, e não longitudes e latitudes, e foram lidas como um desenho.</translation>
    </message>
    <message>
        <source>The nodes&apos; x and y were read as metres on a projected map.</source>
        <translation>O x e o y dos nós foram lidos como metros num mapa projetado.</translation>
    </message>
    <message>
        <source>These demands are split over several routes, and were put whole on the busiest: %1.</source>
        <translation>Estas demandas estão repartidas por várias rotas, e foram postas inteiras na mais carregada: %1.</translation>
    </message>
    <message>
        <source>These demands have a backup for only a part of their route, and the rest is unprotected: %1.</source>
        <translation>Estas demandas só têm proteção numa parte da sua rota, e o resto fica desprotegido: %1.</translation>
    </message>
    <message>
        <source>These demands lost backups, as a connection has only one, which must join two sites of its route: %1.</source>
        <translation>Estas demandas perderam caminhos de proteção, pois uma conexão só tem um, que deve unir duas estações da sua rota: %1.</translation>
    </message>
    <message>
        <source>The demands are in “%1”, and were counted as channels.</source>
        <translation>As demandas estão em “%1”, e foram contadas como canais.</translation>
    </message>
    <message>
        <source>These data in the file were left out: %1.</source>
        <translation>Estes dados do arquivo foram omitidos: %1.</translation>
    </message>
    <message>
        <source>Sites and ducts got the failure rates of the catalogue.</source>
        <translation>As estações e as galerias receberam as taxas de falhas do catálogo.</translation>
    </message>
    <message>
        <source>Opposite one-way links became one duct each: %1.</source>
        <translation>Cada par de enlaces unidirecionais opostos passou a uma galeria: %1.</translation>
    </message>
    <message>
        <source>Links that are listed once in each direction were taken for one duct each: %1.</source>
        <translation>Cada enlace listado uma vez em cada sentido foi tomado por uma só galeria: %1.</translation>
    </message>
    <message>
        <source>The two directions of these ducts differ in length, and the greater was kept: %1.</source>
        <translation>Os dois sentidos destas galerias diferem no comprimento, e ficou o maior: %1.</translation>
    </message>
    <message>
        <source>One-way links without an opposite became two-way ducts: %1.</source>
        <translation>Os enlaces unidirecionais sem oposto passaram a galerias bidirecionais: %1.</translation>
    </message>
    <message>
        <source>Shared-risk groups that hold no site or duct were left out: %1.</source>
        <translation>Os grupos de risco compartilhado sem estações nem galerias foram omitidos: %1.</translation>
    </message>
    <message>
        <source>These shared-risk groups lost the members that are not sites or ducts: %1.</source>
        <translation>Estes grupos de risco compartilhado perderam os membros que não são estações nem galerias: %1.</translation>
    </message>
    <message>
        <source>The file says that these shared-risk groups never fail: %1.</source>
        <translation>O arquivo diz que estes grupos de risco compartilhado nunca falham: %1.</translation>
    </message>
    <message>
        <source>The file has no usable failure data for these shared-risk groups, so they got the catalogue&apos;s: %1.</source>
        <translation>O arquivo não tem dados de falhas utilizáveis para estes grupos de risco compartilhado, por isso receberam os do catálogo: %1.</translation>
    </message>
    <message>
        <source>Other name</source>
        <translation>Outro nome</translation>
    </message>
    <message>
        <source>Another name, such as its number in an inventory, by which imported tables may refer to it.</source>
        <translation>Outro nome, como o seu número num inventário, pelo qual as tabelas importadas podem referir-se a ele.</translation>
    </message>
    <message>
        <source>In the file: %1</source>
        <translation>No arquivo: %1</translation>
    </message>
    <message>
        <source>%1 (automatic)</source>
        <translation>%1 (automática)</translation>
    </message>
    <message>
        <source>Unit of column %1</source>
        <translation>Unidade da coluna %1</translation>
    </message>
    <message>
        <source>The unit of the numbers that have none beside them.</source>
        <translation>A unidade dos números que não têm nenhuma ao lado.</translation>
    </message>
    <message>
        <source>%1, or %2 alike</source>
        <translation>%1, ou %2 de igual efeito</translation>
    </message>
    <message>
        <source>%1, or alike</source>
        <translation>%1, ou outros de igual efeito</translation>
    </message>
    <message>
        <source>Accepted warnings: %1.</source>
        <translation>Avisos aceitos: %1.</translation>
    </message>
    <message>
        <source>Warnings by cause</source>
        <translation>Avisos por causa</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>How many have this cause.</source>
        <translation>Quantos têm esta causa.</translation>
    </message>
    <message>
        <source>What may make the network seem safer, or worse, than it is.</source>
        <translation>O que pode fazer a rede parecer mais segura, ou pior, do que é.</translation>
    </message>
    <message>
        <source>%1 in full</source>
        <translation>%1 por extenso</translation>
    </message>
    <message>
        <source>It is not a list of accepted warnings. It is kept, and has no effect.</source>
        <translation>Não é uma lista de avisos aceitos. É mantida, e não tem efeito.</translation>
    </message>
    <message>
        <source>An accepted warning needs a “code”, a “list” and an “id”, and may have “causes”.</source>
        <translation>Um aviso aceito precisa de “code”, “list” e “id”, e pode ter “causes”.</translation>
    </message>
    <message>
        <source>The warning “%1” does not occur at present.</source>
        <translation>O aviso “%1” não ocorre no momento.</translation>
    </message>
    <message>
        <source>site %1</source>
        <translation>estação %1</translation>
    </message>
    <message>
        <source>exchange %1</source>
        <translation>central %1</translation>
    </message>
    <message>
        <source>interface %1</source>
        <translation>interface %1</translation>
    </message>
    <message>
        <source>carrier %1</source>
        <translation>sistema %1</translation>
    </message>
    <message>
        <source>cable %1</source>
        <translation>cabo %1</translation>
    </message>
    <message>
        <source>duct %1</source>
        <translation>galeria %1</translation>
    </message>
    <message>
        <source>shared risk %1</source>
        <translation>risco compartilhado %1</translation>
    </message>
    <message>
        <source>trunk group %1</source>
        <translation>feixe %1</translation>
    </message>
    <message>
        <source>flow %1</source>
        <translation>fluxo %1</translation>
    </message>
    <message>
        <source>connection %1</source>
        <translation>conexão %1</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 em %2</translation>
    </message>
    <message>
        <source>Paths that look diverse share %1</source>
        <translation>Caminhos que parecem diversos compartilham %1</translation>
    </message>
    <message>
        <source>Routes that do not lead from origin to destination</source>
        <translation>Rotas que não levam da origem ao destino</translation>
    </message>
    <message>
        <source>Circuits on bare ducts, past the cables in them</source>
        <translation>Circuitos diretamente em galerias, sem passar pelos seus cabos</translation>
    </message>
    <message>
        <source>Flows without a route</source>
        <translation>Fluxos sem rota</translation>
    </message>
    <message>
        <source>Connections without a working path</source>
        <translation>Conexões sem caminho de trabalho</translation>
    </message>
    <message>
        <source>Protected connections without a backup path</source>
        <translation>Conexões protegidas sem caminho de proteção</translation>
    </message>
    <message>
        <source>Routes that repeat an earlier one</source>
        <translation>Rotas que repetem uma anterior</translation>
    </message>
    <message>
        <source>Cables and carriers that rest on nothing, in whole or in part</source>
        <translation>Cabos e sistemas sem suporte, no todo ou em parte</translation>
    </message>
    <message>
        <source>%1: problems such as “%2”</source>
        <translation>%1: problemas como “%2”</translation>
    </message>
    <message>
        <source>It lies in no duct, so no duct cut can take it down.</source>
        <translation>Não passa por nenhuma galeria, por isso nenhum corte de galeria o afeta.</translation>
    </message>
    <message>
        <source>It rests on no cable or duct, so no cut can take it down.</source>
        <translation>Não depende de nenhum cabo ou galeria, por isso nenhum corte o afeta.</translation>
    </message>
    <message>
        <source>What it rests on does not lead from %1 to %2, so part of it can never be cut.</source>
        <translation>Aquilo de que depende não leva de %1 a %2, por isso uma parte nunca pode ser cortada.</translation>
    </message>
    <message>
        <source>Bundle %1 lies on a bare duct, so it escapes the failures of %2.</source>
        <translation>O subfeixe %1 passa diretamente por uma galeria, por isso escapa às falhas de %2.</translation>
    </message>
    <message>
        <source>Its path lies on a bare duct, so it escapes the failures of %1.</source>
        <translation>O seu caminho passa diretamente por uma galeria, por isso escapa às falhas de %1.</translation>
    </message>
    <message>
        <source>Remove the name</source>
        <translation>Remover o nome</translation>
    </message>
    <message>
        <source>Use the map&apos;s length</source>
        <translation>Usar o comprimento do mapa</translation>
    </message>
    <message>
        <source>Move onto the cable</source>
        <translation>Passar para o cabo</translation>
    </message>
    <message>
        <source>Lay on diverse paths</source>
        <translation>Traçar por caminhos diversos</translation>
    </message>
    <message>
        <source>Reroute</source>
        <translation>Reencaminhar</translation>
    </message>
    <message>
        <source>Remove the repeat</source>
        <translation>Remover a repetição</translation>
    </message>
    <message>
        <source>Take two diverse routes</source>
        <translation>Usar duas rotas diversas</translation>
    </message>
    <message>
        <source>It was turned round, since its ends must differ.</source>
        <translation>O sentido foi invertido, pois os extremos têm de ser diferentes.</translation>
    </message>
    <message>
        <source>Its length was taken from the map: %1 km.</source>
        <translation>O comprimento foi medido no mapa: %1 km.</translation>
    </message>
    <message>
        <source>Its length is unknown, so it starts as 1 km.</source>
        <translation>O comprimento é desconhecido, por isso começa com 1 km.</translation>
    </message>
    <message>
        <source>Scenarios adjusted to suit: %1.</source>
        <translation>Cenários ajustados em conformidade: %1.</translation>
    </message>
    <message>
        <source>The network has no tandem with trunk groups.</source>
        <translation>A rede não tem nenhuma central de trânsito com feixes.</translation>
    </message>
    <message>
        <source>The groups beyond the tandems keep their circuits. Dimension the network to fit them to the new traffic.</source>
        <translation>Os feixes além das centrais de trânsito mantêm os seus circuitos. Dimensione a rede para ajustá-los ao novo tráfego.</translation>
    </message>
    <message>
        <source>It has one tandem, so one failure can cut it off.</source>
        <translation>Tem uma só central de trânsito, por isso uma falha pode isolá-la.</translation>
    </message>
    <message>
        <source>Tandems asked for: %1. The network has only %2.</source>
        <translation>Centrais de trânsito pedidas: %1. A rede só tem %2.</translation>
    </message>
    <message>
        <source>No carriers, cables or ducts lead to %1. Until its groups are laid, no cut can touch them.</source>
        <translation>Não há sistemas, cabos nem galerias até %1. Enquanto os seus feixes não forem traçados, nenhum corte os atinge.</translation>
    </message>
    <message>
        <source>It has no diverse paths to the tandems, so one failure can cut it off.</source>
        <translation>Não tem caminhos diversos até as centrais de trânsito, por isso uma só falha pode isolá-la.</translation>
    </message>
    <message>
        <source>It has no second path, so it is unprotected.</source>
        <translation>Não tem um segundo caminho, por isso fica sem proteção.</translation>
    </message>
    <message>
        <source>Left with no route, since no trunk groups join their ends: %1.</source>
        <translation>Ficaram sem rota, pois nenhum feixe une os seus extremos: %1.</translation>
    </message>
    <message>
        <source>Their paths could not be kept apart: %1.</source>
        <translation>Não foi possível separar os caminhos de: %1.</translation>
    </message>
    <message>
        <source>Laid on new paths: %1.</source>
        <translation>Traçados por novos caminhos: %1.</translation>
    </message>
    <message>
        <source>Rerouted: %1.</source>
        <translation>Com novas rotas: %1.</translation>
    </message>
    <message>
        <source>Fail in &amp;What If</source>
        <translation>&amp;Simular a falha em E se</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Erro</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>Connections (%1): select a site or a link to see its own</source>
        <translation>Conexões (%1): selecione uma estação ou um trecho</translation>
    </message>
    <message>
        <source>Place interfaces</source>
        <translation>Colocar interfaces</translation>
    </message>
    <message>
        <source>Place shared risks</source>
        <translation>Colocar riscos compartilhados</translation>
    </message>
    <message>
        <source>Connections, however many</source>
        <translation>Conexões, mesmo que sejam muitas</translation>
    </message>
    <message>
        <source>&amp;Zoom to selection</source>
        <translation>Enquadrar a se&amp;leção</translation>
    </message>
    <message>
        <source>Click open ground to place a shared risk, such as a power feed or a bridge. Esc ends.</source>
        <translation>Clique em um espaço livre para colocar um risco compartilhado, como uma alimentação ou uma ponte. Esc termina.</translation>
    </message>
    <message>
        <source>Click what %1 takes down, and again to free it. Open ground places another risk. Esc ends.</source>
        <translation>Clique no que depende de %1, e de novo para soltá-lo. Um espaço livre coloca outro risco. Esc termina.</translation>
    </message>
    <message>
        <source>Place a shared risk on open ground first, or click one.</source>
        <translation>Coloque primeiro um risco compartilhado em um espaço livre, ou clique em um.</translation>
    </message>
    <message>
        <source>%1 cannot take down what it rests on: %2.</source>
        <translation>%1 não pode afetar aquilo de que depende: %2.</translation>
    </message>
    <message>
        <source>Free %1 from %2</source>
        <translation>Soltar %1 de %2</translation>
    </message>
    <message>
        <source>Tie %1 to %2</source>
        <translation>Fazer %1 depender de %2</translation>
    </message>
    <message>
        <source>%1 no longer takes down %2.</source>
        <translation>%1 deixou de afetar %2.</translation>
    </message>
    <message>
        <source>%1 now takes down %2.</source>
        <translation>%1 passa a afetar %2.</translation>
    </message>
    <message>
        <source>Click a carrier, cable, trunk group or connection near the end that is to get an interface. Esc ends.</source>
        <translation>Clique em um sistema, cabo, feixe ou conexão, perto do extremo que vai receber a interface. Esc termina.</translation>
    </message>
    <message>
        <source>This trunk group has no bundle to put an interface in.</source>
        <translation>Este feixe não tem nenhum subfeixe onde pôr uma interface.</translation>
    </message>
    <message>
        <source>%1 stands at %2, and is needed by %3.</source>
        <translation>%1 fica em %2, e dela depende %3.</translation>
    </message>
    <message>
        <source>Which alternative is better?</source>
        <translation>Qual é a melhor alternativa?</translation>
    </message>
    <message>
        <source>The result no longer fits the network, so nothing was changed.</source>
        <translation>O resultado já não serve para a rede, por isso nada foi alterado.</translation>
    </message>
    <message>
        <source>The base network shares the study. %1</source>
        <translation>O estudo é compartilhado com a rede base. %1</translation>
    </message>
    <message>
        <source>%1: added (%2)</source>
        <translation>%1: adições (%2)</translation>
    </message>
    <message>
        <source>%1: removed (%2)</source>
        <translation>%1: remoções (%2)</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Elemento</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Alterações</translation>
    </message>
    <message>
        <source>What only loses a support can no longer fail with it, so the network will seem safer.</source>
        <translation>O que apenas perde um suporte deixa de falhar com ele, por isso a rede vai parecer mais segura.</translation>
    </message>
    <message>
        <source>Re-laying would give:</source>
        <translation>Com um novo traçado, haveria:</translation>
    </message>
    <message>
        <source>New paths for %1</source>
        <translation>Novos caminhos para %1</translation>
    </message>
    <message>
        <source>New routes for %1</source>
        <translation>Novas rotas para %1</translation>
    </message>
    <message>
        <source>But no other path for %1</source>
        <translation>Mas nenhum outro caminho para %1</translation>
    </message>
    <message>
        <source>But no other route for %1</source>
        <translation>Mas nenhuma outra rota para %1</translation>
    </message>
    <message>
        <source>Riding on this:</source>
        <translation>Passam por aqui:</translation>
    </message>
    <message>
        <source>Delete &amp;only</source>
        <translation>&amp;Só excluir</translation>
    </message>
    <message>
        <source>Delete and &amp;re-lay</source>
        <translation>Excluir e &amp;traçar de novo</translation>
    </message>
    <message>
        <source>There is no other way to lay or route them.</source>
        <translation>Não há outro caminho nem outra rota para eles.</translation>
    </message>
    <message>
        <source>Delete %1?</source>
        <translation>Excluir %1?</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Histórico</translation>
    </message>
    <message>
        <source>Click a step to go back, or forward, to just after it.</source>
        <translation>Clique em um passo para recuar, ou avançar, até logo depois dele.</translation>
    </message>
    <message>
        <source>As it was opened</source>
        <translation>Como foi aberto</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>&amp;Histórico</translation>
    </message>
    <message>
        <source>The list “%1” is empty.</source>
        <translation>A lista “%1” está vazia.</translation>
    </message>
    <message>
        <source>The table of this list shows the rest.</source>
        <translation>A tabela desta lista mostra o resto.</translation>
    </message>
    <message>
        <source>Choose both ends, or neither.</source>
        <translation>Escolha os dois extremos, ou nenhum.</translation>
    </message>
    <message>
        <source>Home on tandems…</source>
        <translation>Ligar a centrais de trânsito…</translation>
    </message>
    <message>
        <source>No trunk group reaches it yet. One step can give it groups over diverse paths, traffic and routes.</source>
        <translation>Ainda não tem feixes. Um só passo pode dar-lhe feixes por caminhos diversos, tráfego e rotas.</translation>
    </message>
    <message>
        <source>It needs more of these first: %1.</source>
        <translation>Primeiro é preciso haver mais: %1.</translation>
    </message>
    <message>
        <source>Changed elements: %1</source>
        <translation>Elementos alterados: %1</translation>
    </message>
    <message>
        <source>The scenario cannot be the base.</source>
        <translation>O cenário não pode ser a base.</translation>
    </message>
    <message>
        <source>Rows changed: %1. Rows added: %2.</source>
        <translation>Linhas alteradas: %1. Linhas adicionadas: %2.</translation>
    </message>
    <message>
        <source>Cells changed: %1. Flows added: %2. Total: %3 E, from %4 E.</source>
        <translation>Células alteradas: %1. Fluxos adicionados: %2. Total: %3 E; era %4 E.</translation>
    </message>
    <message>
        <source>Blanks that kept their traffic: %1.</source>
        <translation>Células em branco que mantiveram o tráfego: %1.</translation>
    </message>
    <message>
        <source>Choose a scenario to see what it changes.</source>
        <translation>Escolha um cenário para ver o que ele altera.</translation>
    </message>
    <message>
        <source>The scenario&apos;s changes</source>
        <translation>Alterações do cenário</translation>
    </message>
    <message>
        <source>Select changes, or a whole group, to revert them.</source>
        <translation>Selecione alterações, ou um grupo inteiro, para revertê-las.</translation>
    </message>
    <message>
        <source>Erlangs from each row&apos;s exchange to each column&apos;s: %1 E in all. The diagonal is internal traffic, which no total (Σ) includes.</source>
        <translation>Erlangs da central de cada linha para a de cada coluna: %1 E ao todo. A diagonal é o tráfego interno, que nenhum total (Σ) inclui.</translation>
    </message>
    <message>
        <source>Which ducts should carry fibre?</source>
        <translation>Quais dutos devem levar fibra?</translation>
    </message>
    <message>
        <source>Home on tandems</source>
        <translation>Ligar a centrais de trânsito</translation>
    </message>
    <message>
        <source>Joins %1 to the nearest tandems, over paths that share no duct. Each new trunk group can carry all the exchange&apos;s traffic, which goes to and from the other exchanges in proportion to theirs.</source>
        <translation>Liga %1 às centrais de trânsito mais próximas, por caminhos sem galerias em comum. Cada novo feixe pode escoar todo o tráfego da central, que é repartido pelas outras na proporção do tráfego delas.</translation>
    </message>
    <message>
        <source>Traffic each way</source>
        <translation>Tráfego em cada sentido</translation>
    </message>
    <message>
        <source>%1 homed</source>
        <translation>Ligação de %1</translation>
    </message>
    <message>
        <source>Gives the selected exchanges trunk groups to tandems, traffic and routes.</source>
        <translation>Dá às centrais selecionadas feixes para centrais de trânsito, tráfego e rotas.</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>&amp;Pré-visualizar</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Agora</translation>
    </message>
    <message>
        <source>After this step</source>
        <translation>Depois deste passo</translation>
    </message>
    <message>
        <source>This step would change nothing.</source>
        <translation>Este passo não alteraria nada.</translation>
    </message>
    <message>
        <source>All traffic would be multiplied by %1.</source>
        <translation>Todo o tráfego seria multiplicado por %1.</translation>
    </message>
    <message>
        <source>Changes that this step would make: %1.</source>
        <translation>Alterações que este passo faria: %1.</translation>
    </message>
    <message>
        <source>What do failures cost?</source>
        <translation>Quanto custam as falhas?</translation>
    </message>
    <message>
        <source>What happens if this fails?</source>
        <translation>O que acontece se isto falhar?</translation>
    </message>
    <message>
        <source>Does the model agree with simulated calls?</source>
        <translation>O modelo concorda com as chamadas simuladas?</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>The map alone, for drawing</source>
        <translation>Só o mapa, para desenhar</translation>
    </message>
    <message>
        <source>The network&apos;s data, as in a spreadsheet</source>
        <translation>Os dados da rede, como em uma planilha</translation>
    </message>
    <message>
        <source>&amp;Hide the map</source>
        <translation>&amp;Ocultar o mapa</translation>
    </message>
    <message>
        <source>Give the map&apos;s room to the tables or results (F9)</source>
        <translation>Dar o espaço do mapa às tabelas ou aos resultados (F9)</translation>
    </message>
    <message>
        <source>Run the analysis in view, or else the one that was last in view</source>
        <translation>Executar a análise à vista, ou então a última que esteve à vista</translation>
    </message>
    <message>
        <source>The results will be under “%1”.</source>
        <translation>Os resultados ficarão em “%1”.</translation>
    </message>
    <message>
        <source>No path or route was found that would mend %1.</source>
        <translation>Não foi encontrado caminho nem rota que corrija %1.</translation>
    </message>
    <message>
        <source>Find diverse paths</source>
        <translation>Procurar caminhos diversos</translation>
    </message>
    <message>
        <source>Problems mended: %1.</source>
        <translation>Problemas corrigidos: %1.</translation>
    </message>
    <message>
        <source>The new routes may need more circuits.</source>
        <translation>As novas rotas podem precisar de mais circuitos.</translation>
    </message>
    <message>
        <source>Accept warnings</source>
        <translation>Aceitar avisos</translation>
    </message>
    <message>
        <source>Warn again</source>
        <translation>Voltar a avisar</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Aceitar</translation>
    </message>
    <message>
        <source>Stop listing it. This is saved with the project, and can be taken back.</source>
        <translation>Deixar de listá-lo. Fica salvo no projeto, e pode ser revertido.</translation>
    </message>
    <message>
        <source>Accepted warnings</source>
        <translation>Avisos aceitos</translation>
    </message>
    <message>
        <source>Back to the base</source>
        <translation>Voltar à base</translation>
    </message>
    <message>
        <source>Edits go into the scenario “%1”, not into the base network.</source>
        <translation>As alterações vão para o cenário “%1”, e não para a rede base.</translation>
    </message>
    <message>
        <source>The project stays open, with its unsaved changes and results, but earlier edits can no longer be undone. Otherwise the language changes when Trunkline next starts.</source>
        <translation>O projeto continua aberto, com as alterações não salvas e os resultados, mas as alterações anteriores não poderão ser desfeitas. Caso contrário, o idioma muda da próxima vez que o Trunkline iniciar.</translation>
    </message>
    <message>
        <source>Restart now in the new language?</source>
        <translation>Reiniciar agora no novo idioma?</translation>
    </message>
    <message>
        <source>&amp;Restart</source>
        <translation>&amp;Reiniciar</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Mais tarde</translation>
    </message>
    <message>
        <source>How long is each connection down?</source>
        <translation>Quanto tempo fica cada conexão fora de serviço?</translation>
    </message>
    <message>
        <source>The connection under contract</source>
        <translation>A conexão sob contrato</translation>
    </message>
    <message>
        <source>The least available connection</source>
        <translation>A conexão menos disponível</translation>
    </message>
    <message>
        <source>Contract</source>
        <translation>Contrato</translation>
    </message>
    <message>
        <source>What availability can I promise?</source>
        <translation>Que disponibilidade posso prometer?</translation>
    </message>
    <message>
        <source>Disaster</source>
        <translation>Desastre</translation>
    </message>
    <message>
        <source>What is left after a disaster?</source>
        <translation>O que resta depois de um desastre?</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vistas</translation>
    </message>
    <message>
        <source>“%1” is being analysed.</source>
        <translation>“%1” está sendo analisado.</translation>
    </message>
    <message>
        <source>%1 This is the model before correction: the other results are corrected by simulation.</source>
        <translation>%1 Este é o modelo antes da correção: os outros resultados são corrigidos por simulação.</translation>
    </message>
    <message>
        <source>Trunk groups that are laid on nothing</source>
        <translation>Feixes que não assentam em nada</translation>
    </message>
    <message>
        <source>It is laid on nothing, so no cut can touch it.</source>
        <translation>Não assenta em nada, por isso nenhum corte o atinge.</translation>
    </message>
    <message>
        <source>But the paths of %1 will no longer be diverse</source>
        <translation>Mas os caminhos de %1 deixam de ser diversos</translation>
    </message>
    <message>
        <source>Work out what one failure state does to flows and connections.</source>
        <translation>Calcular o efeito de um estado de falha nos fluxos e nas conexões.</translation>
    </message>
    <message>
        <source>The run was stopped before the year was summed.</source>
        <translation>A execução foi interrompida antes de somar o ano.</translation>
    </message>
    <message>
        <source>Add up what the network costs and loses in a year, and how sure that is.</source>
        <translation>Somar o que a rede custa e perde num ano, e a certeza desse valor.</translation>
    </message>
    <message>
        <source>Find how much the traffic can grow, and which circuits to order by when.</source>
        <translation>Saber quanto o tráfego pode crescer, e que circuitos encomendar até quando.</translation>
    </message>
    <message>
        <source>Rank the changes that pay, and find the best plan within a budget.</source>
        <translation>Ordenar as alterações que compensam, e encontrar o melhor plano dentro de um orçamento.</translation>
    </message>
    <message>
        <source>The kinds of move to try, of %1. The default is all.</source>
        <translation>Os tipos de ação a experimentar, de entre %1. Por omissão, todos.</translation>
    </message>
    <message>
        <source>The most that the plan may spend.</source>
        <translation>O máximo que o plano pode gastar.</translation>
    </message>
    <message>
        <source>Size the trunk groups so that every flow meets a target blocking, or the links for restoration.</source>
        <translation>Dimensionar os feixes para que todos os fluxos cumpram um objetivo de bloqueio, ou os enlaces para a restauração.</translation>
    </message>
    <message>
        <source>Circuits or channels come in modules of this many. The default is 30, or 1 for links.</source>
        <translation>Os circuitos ou canais vêm em módulos deste tamanho. Por padrão, 30, ou 1 para enlaces.</translation>
    </message>
    <message>
        <source>Never remove or move a circuit, or lower a capacity.</source>
        <translation>Nunca remover nem mover um circuito, nem baixar uma capacidade.</translation>
    </message>
    <message>
        <source>Size the links instead, so that connections can be restored.</source>
        <translation>Dimensionar antes os enlaces, para que as conexões possam ser restauradas.</translation>
    </message>
    <message>
        <source>With --links: after any 1 or any 2 failures. The default is 1.</source>
        <translation>Com --links: após 1 ou 2 falhas quaisquer. Por padrão, 1.</translation>
    </message>
    <message>
        <source>The report&apos;s length: brief is four pages at most.</source>
        <translation>A extensão do relatório: brief tem no máximo quatro páginas.</translation>
    </message>
    <message>
        <source>--preset takes brief or full, not “%1”.</source>
        <translation>--preset aceita brief ou full, e não “%1”.</translation>
    </message>
    <message>
        <source>The part of all these in which a path is left, but its spares or capacity are taken.</source>
        <translation>A parte de tudo isto em que resta um caminho, mas a sua reserva ou capacidade está ocupada.</translation>
    </message>
    <message>
        <source>Half of the channels are out of service for no more than %1 minutes a year.</source>
        <translation>Metade dos canais não passa de %1 minutos por ano fora de serviço.</translation>
    </message>
    <message>
        <source>Competition for spares and capacity was worked out in %1 failure states and %2 samples of the rest. No connection&apos;s bounds are more than %3 apart; more states would narrow them.</source>
        <translation>A disputa pela reserva e pela capacidade foi calculada em %1 estados de falha e %2 amostras dos restantes. Os limites de nenhuma conexão distam mais de %3; com mais estados ficariam mais próximos.</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>Microcortes</translation>
    </message>
    <message>
        <source>Connections with no path of their own left are restored afresh in each state, by falling priority, each on the shortest path that has room for it.</source>
        <translation>As conexões sem nenhum caminho próprio são restauradas de novo em cada estado, por prioridade decrescente, cada uma pelo caminho mais curto que tenha capacidade para ela.</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>On backup</source>
        <translation>Na proteção</translation>
    </message>
    <message>
        <source>Restored</source>
        <translation>Restauradas</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Fora de serviço</translation>
    </message>
    <message>
        <source>Connections out</source>
        <translation>Conexões cortadas</translation>
    </message>
    <message>
        <source>Those that are left with no path.</source>
        <translation>As que ficam sem caminho.</translation>
    </message>
    <message>
        <source>Connections that have switched to a backup.</source>
        <translation>Conexões que comutaram para um caminho de proteção.</translation>
    </message>
    <message>
        <source>Connections that have found a new path.</source>
        <translation>Conexões que encontraram um novo caminho.</translation>
    </message>
    <message>
        <source>Left unprotected</source>
        <translation>Desprotegidas</translation>
    </message>
    <message>
        <source>Connections that survived any one failure before, and that one more would now put out.</source>
        <translation>Conexões que antes resistiam a qualquer falha isolada, e que agora mais uma cortaria.</translation>
    </message>
    <message>
        <source>Nothing is failed.</source>
        <translation>Nada está em falha.</translation>
    </message>
    <message>
        <source>Failed: %1.</source>
        <translation>Em falha: %1.</translation>
    </message>
    <message>
        <source>Connections out: %1. On backup: %2. Restored: %3. Left unprotected: %4.</source>
        <translation>Conexões cortadas: %1. Na proteção: %2. Restauradas: %3. Desprotegidas: %4.</translation>
    </message>
    <message>
        <source>Every connection is in service.</source>
        <translation>Todas as conexões estão em serviço.</translation>
    </message>
    <message>
        <source>Channels lost: %1.</source>
        <translation>Canais perdidos: %1.</translation>
    </message>
    <message>
        <source>Out only for want of capacity or spares: %1.</source>
        <translation>Cortadas só por falta de capacidade ou de reserva: %1.</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Situação</translation>
    </message>
    <message>
        <source>Which of its paths carries it, if any.</source>
        <translation>Qual dos seus caminhos a transporta, se algum.</translation>
    </message>
    <message>
        <source>Any one of these would put it out, as would the loss of its own end sites.</source>
        <translation>Qualquer destes a cortaria, tal como a perda das estações dos seus extremos.</translation>
    </message>
    <message>
        <source>Path in use</source>
        <translation>Caminho em uso</translation>
    </message>
    <message>
        <source>The path that carries it in this state.</source>
        <translation>O caminho que a transporta neste estado.</translation>
    </message>
    <message>
        <source>The path that carries it with nothing failed.</source>
        <translation>O caminho que a transporta sem falhas.</translation>
    </message>
    <message>
        <source>Old and new paths</source>
        <translation>Caminhos antigos e novos</translation>
    </message>
    <message>
        <source>New path</source>
        <translation>Caminho novo</translation>
    </message>
    <message>
        <source>Old path</source>
        <translation>Caminho antigo</translation>
    </message>
    <message>
        <source>Where the connections that were cut ran before, and where they run now.</source>
        <translation>Por onde passavam as conexões cortadas, e por onde passam agora.</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Enlaces</translation>
    </message>
    <message>
        <source>A connection that is cut takes its first intact backup, or else seeks free capacity if it is to be restored. The failures have no order, so a shared backup serves only if its spares cover every claim.</source>
        <translation>Uma conexão cortada usa o primeiro caminho de proteção intacto ou, se tiver restauração, procura capacidade livre. As falhas não têm ordem, pelo que uma proteção compartilhada só serve se a reserva cobrir todos os pedidos.</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Enlace</translation>
    </message>
    <message>
        <source>No connection runs over a link.</source>
        <translation>Nenhuma conexão passa por um enlace.</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacidade</translation>
    </message>
    <message>
        <source>The channels that it can carry. If blank, it is unlimited.</source>
        <translation>Os canais que pode transportar. Em branco, é ilimitada.</translation>
    </message>
    <message>
        <source>Channels held</source>
        <translation>Canais ocupados</translation>
    </message>
    <message>
        <source>Booked, spare, or taken by restoration.</source>
        <translation>Atribuídos, de reserva ou tomados pela restauração.</translation>
    </message>
    <message>
        <source>Booked</source>
        <translation>Ocupados</translation>
    </message>
    <message>
        <source>By working paths and dedicated backups, also while they are cut.</source>
        <translation>Por caminhos de trabalho e de proteção dedicada, mesmo enquanto estão cortados.</translation>
    </message>
    <message>
        <source>Spare</source>
        <translation>Reserva</translation>
    </message>
    <message>
        <source>Set aside for shared backups.</source>
        <translation>Reservados para a proteção compartilhada.</translation>
    </message>
    <message>
        <source>Free channels that restored connections have taken.</source>
        <translation>Canais livres tomados por conexões restauradas.</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Inoperante</translation>
    </message>
    <message>
        <source>Whether the failures take it down.</source>
        <translation>Se as falhas o põem fora de serviço.</translation>
    </message>
    <message>
        <source>Link fill</source>
        <translation>Ocupação dos enlaces</translation>
    </message>
    <message>
        <source>Channels on links</source>
        <translation>Canais nos enlaces</translation>
    </message>
    <message>
        <source>The fullest links have the least room for new or restored connections.</source>
        <translation>Os enlaces mais ocupados são os que têm menos espaço para conexões novas ou restauradas.</translation>
    </message>
    <message>
        <source>No link has a capacity, so the colours show the channels that each holds.</source>
        <translation>Nenhum enlace tem capacidade definida, pelo que as cores mostram os canais ocupados em cada um.</translation>
    </message>
    <message>
        <source>Capacity used</source>
        <translation>Capacidade usada</translation>
    </message>
    <message>
        <source>Channels times length, over all links: those booked and spare, and the free ones too if connections are restored.</source>
        <translation>Canais vezes comprimento, em todos os enlaces: os atribuídos e os de reserva, e também os livres se houver restauração.</translation>
    </message>
    <message>
        <source>Links without a capacity have room for any restoration. Size the links to see what that takes.</source>
        <translation>Os enlaces sem capacidade definida comportam qualquer restauração. Dimensione-os para ver quanto isso exige.</translation>
    </message>
    <message>
        <source>No capacity</source>
        <translation>Sem capacidade</translation>
    </message>
    <message>
        <source>No path left</source>
        <translation>Sem caminho</translation>
    </message>
    <message>
        <source>Minimal cut sets of %1</source>
        <translation>Cortes mínimos de %1</translation>
    </message>
    <message>
        <source>Why the connection is out of service. Its worst state is the one that lasts longest.</source>
        <translation>Por que a conexão está fora de serviço. O seu pior estado é o que dura mais.</translation>
    </message>
    <message>
        <source>The chance that they are all failed at once.</source>
        <translation>A probabilidade de estarem todos em falha ao mesmo tempo.</translation>
    </message>
    <message>
        <source>The mean time until the first of them is repaired.</source>
        <translation>O tempo médio até o primeiro deles ser reparado.</translation>
    </message>
    <message>
        <source>No cut set was among the states taken.</source>
        <translation>Nenhum corte estava entre os estados considerados.</translation>
    </message>
    <message>
        <source>%1 (worst state)</source>
        <translation>%1 (pior estado)</translation>
    </message>
    <message>
        <source>Its worst state is the failure of %1, which lasts %2 hours on average.</source>
        <translation>O seu pior estado é a falha de %1, que dura em média %2 horas.</translation>
    </message>
    <message>
        <source>Hits from changes of path</source>
        <translation>Microcortes por mudanças de caminho</translation>
    </message>
    <message>
        <source>Changes from one path to another, on a failure or a repair.</source>
        <translation>Mudanças de um caminho para outro, numa falha ou num reparo.</translation>
    </message>
    <message>
        <source>Switching time</source>
        <translation>Tempo de comutação</translation>
    </message>
    <message>
        <source>The downtime of each hit.</source>
        <translation>O tempo fora de serviço de cada microcorte.</translation>
    </message>
    <message>
        <source>Time lost</source>
        <translation>Tempo perdido</translation>
    </message>
    <message>
        <source>s/year</source>
        <translation>s/ano</translation>
    </message>
    <message>
        <source>The hits times the switching time.</source>
        <translation>Os microcortes vezes o tempo de comutação.</translation>
    </message>
    <message>
        <source>Hits are counted apart: they are in no unavailability, outage count or SLA risk.</source>
        <translation>Os microcortes são contados à parte: não entram na indisponibilidade, nas interrupções nem no risco de SLA.</translation>
    </message>
    <message>
        <source>The bounds are too wide to rank components and flows safely. More states, or a sample of the rest, would narrow them.</source>
        <translation>Os limites são largos demais para ordenar componentes e fluxos com segurança. Mais estados, ou uma amostra dos restantes, tornariam os limites mais estreitos.</translation>
    </message>
    <message>
        <source>The accuracy of %1 was not reached within the budget of states and calls. A longer run would narrow the ranges.</source>
        <translation>A exatidão de %1 não foi atingida dentro do orçamento de estados e chamadas. Uma execução mais longa estreitaria os intervalos.</translation>
    </message>
    <message>
        <source>No component has failure data, so none can fail.</source>
        <translation>Nenhum componente tem dados de falha, por isso nenhum pode falhar.</translation>
    </message>
    <message>
        <source>What these failures do to the flow.</source>
        <translation>O que estas falhas fazem ao fluxo.</translation>
    </message>
    <message>
        <source>The flow&apos;s blocking while they are.</source>
        <translation>O bloqueio do fluxo enquanto o estão.</translation>
    </message>
    <message>
        <source>No failure was found that disconnects this flow or adds to its blocking.</source>
        <translation>Não foi encontrada nenhuma falha que isole este fluxo ou aumente o seu bloqueio.</translation>
    </message>
    <message>
        <source>The likeliest failures that disconnect the flow, and the worst state taken that does not.</source>
        <translation>As falhas mais prováveis que isolam o fluxo, e o pior estado considerado que não o isola.</translation>
    </message>
    <message>
        <source>No route left</source>
        <translation>Sem rota</translation>
    </message>
    <message>
        <source>Worst state with a route</source>
        <translation>Pior estado com rota</translation>
    </message>
    <message>
        <source>The further a flow&apos;s mean lies above its nominal blocking, the more failures harm it. They more than double it for %1 of %2 flows.</source>
        <translation>Quanto mais o bloqueio médio de um fluxo excede o nominal, mais as falhas o prejudicam. Em %1 de %2 fluxos, é mais do dobro.</translation>
    </message>
    <message>
        <source>Blocking is highest from %1 to %2. A whole row or column that stands out points to its exchange.</source>
        <translation>O bloqueio é maior de %1 para %2. Uma linha ou coluna inteira que se destaque aponta para a sua central.</translation>
    </message>
    <message>
        <source>Alike components cut exactly the same circuits and exchanges, so one row stands for the failure of any of them.</source>
        <translation>Componentes de igual efeito cortam exatamente os mesmos circuitos e centrais, por isso uma linha representa a falha de qualquer um deles.</translation>
    </message>
    <message>
        <source>A loss below zero is a gain: a failure can keep competing calls off the circuits that are left.</source>
        <translation>Uma perda abaixo de zero é um ganho: uma falha pode afastar chamadas concorrentes dos circuitos que restam.</translation>
    </message>
    <message>
        <source>What failures add, on average, to the traffic lost in the busy hour. For the whole network, it includes calls within an exchange that is down.</source>
        <translation>O que as falhas acrescentam, em média, ao tráfego perdido na hora de pico. Para a rede inteira, inclui as chamadas internas de uma central fora de serviço.</translation>
    </message>
    <message>
        <source>The flows&apos; figures leave out calls within an exchange. The traffic lost to failures has both: %1 E of the flows (mean less nominal), and %2 E of those calls.</source>
        <translation>Os valores dos fluxos excluem as chamadas internas das centrais. O tráfego perdido por falhas inclui ambos: %1 E dos fluxos (média menos nominal) e %2 E dessas chamadas.</translation>
    </message>
    <message>
        <source>A level of blocking or loss that the study watches.</source>
        <translation>Um nível de bloqueio ou de perda que o estudo acompanha.</translation>
    </message>
    <message>
        <source>Network blocking counts the flows only; the traffic lost also counts calls within an exchange that is down.</source>
        <translation>O bloqueio da rede conta só os fluxos; o tráfego perdido conta também as chamadas internas de uma central fora de serviço.</translation>
    </message>
    <message>
        <source>Network blocking stays at or below %1 in 999 busy hours out of 1,000. The tail to the right is the work of rarer failures.</source>
        <translation>O bloqueio da rede não passa de %1 em 999 de cada 1000 horas de pico. A cauda à direita vem de falhas mais raras.</translation>
    </message>
    <message>
        <source>The bounds close in as more failure states are solved. Those taken cover %1 of the time.</source>
        <translation>Os limites se aproximam à medida que se resolvem mais estados de falha. Os considerados cobrem %1 do tempo.</translation>
    </message>
    <message>
        <source>States towards the top right are both likely and harmful. The costliest on average: %1.</source>
        <translation>Os estados no canto superior direito são prováveis e graves. O que mais custa em média: %1.</translation>
    </message>
    <message>
        <source>“%1” is the traffic that failures take off the group. It is below zero where they push traffic onto it.</source>
        <translation>“%1” é o tráfego que as falhas tiram ao feixe. Fica abaixo de zero quando empurram tráfego para ele.</translation>
    </message>
    <message>
        <source>The model agrees with the simulation where a flow&apos;s bar crosses the dashed line. Above the line, the model is too hopeful.</source>
        <translation>O modelo concorda com a simulação onde a barra de um fluxo cruza a linha tracejada. Acima da linha, o modelo é otimista.</translation>
    </message>
    <message>
        <source>%1, change</source>
        <translation>%1, variação</translation>
    </message>
    <message>
        <source>Every alternative is coloured on the same scale.</source>
        <translation>Todas as alternativas usam a mesma escala de cores.</translation>
    </message>
    <message>
        <source>Blue is better in “%1”, and orange is worse.</source>
        <translation>O azul é melhor em “%1”, e o laranja é pior.</translation>
    </message>
    <message>
        <source>Not surely different</source>
        <translation>Sem diferença segura</translation>
    </message>
    <message>
        <source>%1, before and after</source>
        <translation>%1, antes e depois</translation>
    </message>
    <message>
        <source>Points above the dashed line get worse in “%1”.</source>
        <translation>Os pontos acima da linha tracejada pioram em “%1”.</translation>
    </message>
    <message>
        <source>Changes by origin and destination in “%1”</source>
        <translation>Variações por origem e destino em “%1”</translation>
    </message>
    <message>
        <source>Blue is better and orange is worse. A whole row or column of one colour points to that place.</source>
        <translation>O azul é melhor e o laranja é pior. Uma linha ou coluna inteira da mesma cor aponta para esse lugar.</translation>
    </message>
    <message>
        <source>Each bar is an alternative, and its thin line is its range.</source>
        <translation>Cada barra é uma alternativa, e a linha fina é o seu intervalo.</translation>
    </message>
    <message>
        <source>Each line is an alternative. Where lines cross, which is better depends on the value that matters to you.</source>
        <translation>Cada linha é uma alternativa. Onde as linhas se cruzam, a melhor depende do valor que lhe interessa.</translation>
    </message>
    <message>
        <source>Why the worst losers lose</source>
        <translation>Por que perdem os que mais perdem</translation>
    </message>
    <message>
        <source>%1 %2 (against %3)</source>
        <translation>%1 %2 (contra %3)</translation>
    </message>
    <message>
        <source>%1 more %2 (%3 against %4)</source>
        <translation>mais %1 de %2 (%3 contra %4)</translation>
    </message>
    <message>
        <source>%1 fewer %2 (%3 against %4)</source>
        <translation>menos %1 de %2 (%3 contra %4)</translation>
    </message>
    <message>
        <source>circuit-kilometres</source>
        <translation>circuitos-quilômetro</translation>
    </message>
    <message>
        <source>kilometres of duct</source>
        <translation>quilômetros de galeria</translation>
    </message>
    <message>
        <source>kilometres of cable</source>
        <translation>quilômetros de cabo</translation>
    </message>
    <message>
        <source>channel-hops of backup</source>
        <translation>canais-salto de proteção</translation>
    </message>
    <message>
        <source>components</source>
        <translation>componentes</translation>
    </message>
    <message>
        <source>the same</source>
        <translation>o mesmo</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>mais %1</translation>
    </message>
    <message>
        <source>%1 less</source>
        <translation>menos %1</translation>
    </message>
    <message>
        <source>Efficient</source>
        <translation>Eficiente</translation>
    </message>
    <message>
        <source>Beaten by another</source>
        <translation>Superada por outra</translation>
    </message>
    <message>
        <source>Cost against loss</source>
        <translation>Custo contra perda</translation>
    </message>
    <message>
        <source>Down and left is better. An alternative is efficient if no other does as well on both and better on one.</source>
        <translation>Para baixo e para a esquerda é melhor. Uma alternativa é eficiente se nenhuma outra for tão boa em ambos e melhor em um deles.</translation>
    </message>
    <message>
        <source>It has %1.</source>
        <translation>Tem %1.</translation>
    </message>
    <message>
        <source>Ducts and cables (km)</source>
        <translation>Galerias e cabos (km)</translation>
    </message>
    <message>
        <source>Adds %1.</source>
        <translation>Acrescenta %1.</translation>
    </message>
    <message>
        <source>Removes %1.</source>
        <translation>Remove %1.</translation>
    </message>
    <message>
        <source>Gives %1 more routes.</source>
        <translation>Dá mais rotas a %1.</translation>
    </message>
    <message>
        <source>Leaves %1 with fewer routes.</source>
        <translation>Deixa %1 com menos rotas.</translation>
    </message>
    <message>
        <source>Reroutes %1.</source>
        <translation>Reencaminha %1.</translation>
    </message>
    <message>
        <source>Sets “%1” to %2 for %3.</source>
        <translation>Define “%1” como %2 para %3.</translation>
    </message>
    <message>
        <source>Changes “%1” for %2.</source>
        <translation>Altera “%1” para %2.</translation>
    </message>
    <message>
        <source>one circuit</source>
        <translation>um circuito</translation>
    </message>
    <message>
        <source>%1 circuits</source>
        <translation>%1 circuitos</translation>
    </message>
    <message>
        <source>Adds %1 to %2.</source>
        <translation>Acrescenta %1 a %2.</translation>
    </message>
    <message>
        <source>Takes %1 from %2.</source>
        <translation>Retira %1 de %2.</translation>
    </message>
    <message>
        <source>Lays %1 on other paths.</source>
        <translation>Passa %1 por outros caminhos.</translation>
    </message>
    <message>
        <source>The new routes pass through %1.</source>
        <translation>As novas rotas passam por %1.</translation>
    </message>
    <message>
        <source>%1 components</source>
        <translation>%1 componentes</translation>
    </message>
    <message>
        <source>%1 trunk groups</source>
        <translation>%1 feixes</translation>
    </message>
    <message>
        <source>%1 flows</source>
        <translation>%1 fluxos</translation>
    </message>
    <message>
        <source>%1 connections</source>
        <translation>%1 conexões</translation>
    </message>
    <message>
        <source>%1 rows of “%2”</source>
        <translation>%1 linhas de “%2”</translation>
    </message>
    <message>
        <source>Raises all traffic by %1.</source>
        <translation>Aumenta todo o tráfego em %1.</translation>
    </message>
    <message>
        <source>Lowers all traffic by %1.</source>
        <translation>Reduz todo o tráfego em %1.</translation>
    </message>
    <message>
        <source>Other changes: %1.</source>
        <translation>Outras alterações: %1.</translation>
    </message>
    <message>
        <source>The same as the base network.</source>
        <translation>Igual à rede base.</translation>
    </message>
    <message>
        <source>“Best” is by that measure alone, whatever it costs.</source>
        <translation>“Melhor” refere-se só a essa medida, seja qual for o custo.</translation>
    </message>
    <message>
        <source>“Too close to call” means that the range of the difference includes zero.</source>
        <translation>“Empate” significa que o intervalo da diferença inclui o zero.</translation>
    </message>
    <message>
        <source>%1 in “%2”.</source>
        <translation>%1 em “%2”.</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Depois</translation>
    </message>
    <message>
        <source>After less before. The change in a percentage is in percentage points.</source>
        <translation>Depois menos antes. A variação de uma porcentagem é em pontos percentuais.</translation>
    </message>
    <message>
        <source>%1 in “%2”</source>
        <translation>%1 em “%2”</translation>
    </message>
    <message>
        <source>Nothing surely gets worse in this measure.</source>
        <translation>Nada piora com certeza nesta medida.</translation>
    </message>
    <message>
        <source>The largest changes come first. A change above zero is for the worse.</source>
        <translation>As maiores variações vêm primeiro. Uma variação acima de zero é para pior.</translation>
    </message>
    <message>
        <source>%1 improves from %2 to %3.</source>
        <translation>%1 melhora de %2 para %3.</translation>
    </message>
    <message>
        <source>%1 worsens from %2 to %3.</source>
        <translation>%1 piora de %2 para %3.</translation>
    </message>
    <message>
        <source>%1 stays at %2.</source>
        <translation>%1 permanece em %2.</translation>
    </message>
    <message>
        <source>%1 goes from %2 to %3, which is too close to call.</source>
        <translation>%1 passa de %2 para %3, valores próximos demais para decidir.</translation>
    </message>
    <message>
        <source>%1 that get worse: %2 of %3.</source>
        <translation>%1 que pioram: %2 de %3.</translation>
    </message>
    <message>
        <source>The change comes from crankback: in “%1” a call that is blocked part of the way is lost.</source>
        <translation>A variação vem do retrocesso: em “%1”, uma chamada bloqueada no meio do caminho é perdida.</translation>
    </message>
    <message>
        <source>The change comes from its routes.</source>
        <translation>A variação vem das suas rotas.</translation>
    </message>
    <message>
        <source>The change comes from its routes: only “%1” has %2, which carries %3 of its calls.</source>
        <translation>A variação vem das suas rotas: só “%1” tem %2, que transporta %3 das suas chamadas.</translation>
    </message>
    <message>
        <source>In “%1” it depends on %2, which has no circuits left.</source>
        <translation>Em “%1” depende de %2, que ficou sem circuitos.</translation>
    </message>
    <message>
        <source>In “%1” it depends on %2, whose blocking is %3.</source>
        <translation>Em “%1” depende de %2, cujo bloqueio é %3.</translation>
    </message>
    <message>
        <source>The group&apos;s blocking goes from %1 to %2.</source>
        <translation>O bloqueio do feixe passa de %1 para %2.</translation>
    </message>
    <message>
        <source>Its circuits go from %1 to %2.</source>
        <translation>Os seus circuitos passam de %1 para %2.</translation>
    </message>
    <message>
        <source>The circuits that it reserves for first routes go from %1 to %2.</source>
        <translation>Os circuitos que reserva para primeiras rotas passam de %1 para %2.</translation>
    </message>
    <message>
        <source>The traffic offered to it goes from %1 E to %2 E.</source>
        <translation>O tráfego que lhe é oferecido passa de %1 E para %2 E.</translation>
    </message>
    <message>
        <source>It has no route in “%1”.</source>
        <translation>Não tem rota em “%1”.</translation>
    </message>
    <message>
        <source>No one hop stands out as the cause.</source>
        <translation>Nenhum salto se destaca como causa.</translation>
    </message>
    <message>
        <source>The hop behind the change is %1.</source>
        <translation>O salto que explica a variação é %1.</translation>
    </message>
    <message>
        <source>The hop behind the change is %1, which the flow uses only in “%2”.</source>
        <translation>O salto que explica a variação é %1, que o fluxo só usa em “%2”.</translation>
    </message>
    <message>
        <source>The change comes from many failures, of which no one stands out.</source>
        <translation>A variação vem de muitas falhas, e nenhuma se destaca.</translation>
    </message>
    <message>
        <source>That failure cannot happen in “%1”.</source>
        <translation>Essa falha não pode acontecer em “%1”.</translation>
    </message>
    <message>
        <source>In “%1” its blocking then stays within %2.</source>
        <translation>Em “%1”, o seu bloqueio não passa então de %2.</translation>
    </message>
    <message>
        <source>It lasts %1 of the time there, against %2 in “%3”.</source>
        <translation>Aí dura %1 do tempo, contra %2 em “%3”.</translation>
    </message>
    <message>
        <source>In “%1” it then loses %2 E.</source>
        <translation>Em “%1” perde então %2 E.</translation>
    </message>
    <message>
        <source>The change comes from failures, most of all that of %1.</source>
        <translation>A variação vem de falhas, sobretudo da de %1.</translation>
    </message>
    <message>
        <source>In “%1” that failure costs the flow %2 E.</source>
        <translation>Em “%1”, essa falha custa %2 E ao fluxo.</translation>
    </message>
    <message>
        <source>%1 under these failures: %2 in “%3”, and %4 in “%5”.</source>
        <translation>%1 com estas falhas: %2 em “%3” e %4 em “%5”.</translation>
    </message>
    <message>
        <source>The base network or a scenario.</source>
        <translation>A rede base ou um cenário.</translation>
    </message>
    <message>
        <source>%1 is only in “%2”.</source>
        <translation>%1 só existe em “%2”.</translation>
    </message>
    <message>
        <source>%1 gets worse. %2 rises from %3 to %4.</source>
        <translation>%1 piora. %2 sobe de %3 para %4.</translation>
    </message>
    <message>
        <source>%1 gets better. %2 falls from %3 to %4.</source>
        <translation>%1 melhora. %2 desce de %3 para %4.</translation>
    </message>
    <message>
        <source>%1 does not surely change. %2 goes from %3 to %4.</source>
        <translation>%1 não tem variação segura. %2 passa de %3 para %4.</translation>
    </message>
    <message>
        <source>no circuits</source>
        <translation>sem circuitos</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1; %2</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Routes of %1</source>
        <translation>Rotas de %1</translation>
    </message>
    <message>
        <source>Its exchanges. Routes are tried in this order.</source>
        <translation>As suas centrais. As rotas são tentadas nesta ordem.</translation>
    </message>
    <message>
        <source>The share of the flow&apos;s calls that the route carries. The split among the second and later routes is an estimate.</source>
        <translation>A parte das chamadas do fluxo que a rota transporta. A repartição entre a segunda rota e as seguintes é uma estimativa.</translation>
    </message>
    <message>
        <source>Hop blocking</source>
        <translation>Bloqueio por salto</translation>
    </message>
    <message>
        <source>The share of all the calls offered to the trunk group that find it full.</source>
        <translation>A parte de todas as chamadas oferecidas ao feixe que o encontram cheio.</translation>
    </message>
    <message>
        <source>These are with nothing failed. Mean blocking also counts failures.</source>
        <translation>Valores sem falhas. O bloqueio médio também conta as falhas.</translation>
    </message>
    <message>
        <source>These are under the chosen failures.</source>
        <translation>Valores com as falhas escolhidas.</translation>
    </message>
    <message>
        <source>Traffic that came to or left %1</source>
        <translation>Tráfego que entrou ou saiu de %1</translation>
    </message>
    <message>
        <source>The flow&apos;s traffic that the group carries</source>
        <translation>O tráfego do fluxo que o feixe transporta</translation>
    </message>
    <message>
        <source>It carries the same traffic of every flow.</source>
        <translation>Transporta o mesmo tráfego de cada fluxo.</translation>
    </message>
    <message>
        <source>Traffic is with nothing failed.</source>
        <translation>Tráfego sem falhas.</translation>
    </message>
    <message>
        <source>Traffic is under these failures.</source>
        <translation>Tráfego com estas falhas.</translation>
    </message>
    <message>
        <source>The flow that adds most to it is %1 (%2 E).</source>
        <translation>O fluxo que mais lhe acrescenta é %1 (%2 E).</translation>
    </message>
    <message>
        <source>The flow that takes most from it is %1 (%2 E).</source>
        <translation>O fluxo que mais lhe retira é %1 (%2 E).</translation>
    </message>
    <message>
        <source>Shared backup path</source>
        <translation>Caminho de proteção compartilhado</translation>
    </message>
    <message>
        <source>Paths of %1</source>
        <translation>Caminhos de %1</translation>
    </message>
    <message>
        <source>Paths are tried in this order.</source>
        <translation>Os caminhos são tentados nesta ordem.</translation>
    </message>
    <message>
        <source>The path is lost when any of these is down.</source>
        <translation>O caminho é perdido quando qualquer destes está fora de serviço.</translation>
    </message>
    <message>
        <source>The connection is down when all its paths are.</source>
        <translation>A conexão fica fora de serviço quando todos os seus caminhos ficam.</translation>
    </message>
    <message>
        <source>Analysing the load period “%1”</source>
        <translation>Analisando o período de carga “%1”</translation>
    </message>
    <message>
        <source>The project has neither flows nor connections, so it can lose nothing.</source>
        <translation>O projeto não tem fluxos nem conexões, e por isso nada pode perder.</translation>
    </message>
    <message>
        <source>Counting the flows&apos; outages</source>
        <translation>Contando as interrupções dos fluxos</translation>
    </message>
    <message>
        <source>Trying other failure rates</source>
        <translation>Testando outras taxas de falhas</translation>
    </message>
    <message>
        <source>Lost to congestion</source>
        <translation>Perda por congestionamento</translation>
    </message>
    <message>
        <source>The revenue of the calls that are blocked even with nothing failed.</source>
        <translation>A receita das chamadas que são bloqueadas mesmo sem falhas.</translation>
    </message>
    <message>
        <source>The revenue that failures lose besides, internal traffic included.</source>
        <translation>A receita que as falhas perdem além disso, incluindo o tráfego interno.</translation>
    </message>
    <message>
        <source>Cost and loss</source>
        <translation>Custo e perda</translation>
    </message>
    <message>
        <source>The cost and the loss together.</source>
        <translation>O custo e a perda somados.</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Custo</translation>
    </message>
    <message>
        <source>The running cost of every element, and its capital spread over its life.</source>
        <translation>O custo de exploração de todos os elementos, e o seu investimento repartido pela vida útil.</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Perda</translation>
    </message>
    <message>
        <source>The revenue lost to congestion and failures, and the credits due under contracts.</source>
        <translation>A receita perdida por congestionamento e falhas, e os créditos devidos por contrato.</translation>
    </message>
    <message>
        <source>In a year, calls lose %1 to congestion and %2 to failures.</source>
        <translation>Num ano, perdem-se em chamadas %1 por congestionamento e %2 por falhas.</translation>
    </message>
    <message>
        <source>Connections that are out of service lose %1 a year.</source>
        <translation>As conexões fora de serviço perdem %1 por ano.</translation>
    </message>
    <message>
        <source>Lost revenue is counted %1 times, for the harm to customers.</source>
        <translation>A receita perdida conta %1 vezes, pelo prejuízo para os clientes.</translation>
    </message>
    <message>
        <source>Cost by kind</source>
        <translation>Custo por tipo</translation>
    </message>
    <message>
        <source>The kind of element.</source>
        <translation>O tipo de elemento.</translation>
    </message>
    <message>
        <source>How many the network has.</source>
        <translation>Quantos tem a rede.</translation>
    </message>
    <message>
        <source>Without a price</source>
        <translation>Sem preço</translation>
    </message>
    <message>
        <source>These count as free.</source>
        <translation>Estes contam como gratuitos.</translation>
    </message>
    <message>
        <source>Capital</source>
        <translation>Investimento</translation>
    </message>
    <message>
        <source>What they cost to buy.</source>
        <translation>Quanto custa comprá-los.</translation>
    </message>
    <message>
        <source>Running cost</source>
        <translation>Custo de exploração</translation>
    </message>
    <message>
        <source>What they cost to run.</source>
        <translation>Quanto custa mantê-los em serviço.</translation>
    </message>
    <message>
        <source>The running cost, and the capital spread over its life.</source>
        <translation>O custo de exploração, e o investimento repartido pela vida útil.</translation>
    </message>
    <message>
        <source>Loss by load period</source>
        <translation>Perda por período de carga</translation>
    </message>
    <message>
        <source>Load period</source>
        <translation>Período de carga</translation>
    </message>
    <message>
        <source>The hours of a year that have one level of load.</source>
        <translation>As horas de um ano que têm um mesmo nível de carga.</translation>
    </message>
    <message>
        <source>Hours a year</source>
        <translation>Horas por ano</translation>
    </message>
    <message>
        <source>How long it lasts.</source>
        <translation>Quanto dura.</translation>
    </message>
    <message>
        <source>The traffic of all the flows in it.</source>
        <translation>O tráfego de todos os fluxos nesse período.</translation>
    </message>
    <message>
        <source>The share of its traffic that is lost, over all failure states.</source>
        <translation>A parte do seu tráfego que se perde, em todos os estados de falha.</translation>
    </message>
    <message>
        <source>Each flow&apos;s year</source>
        <translation>O ano de cada fluxo</translation>
    </message>
    <message>
        <source>To congestion and failures.</source>
        <translation>Por congestionamento e falhas.</translation>
    </message>
    <message>
        <source>Lost calls</source>
        <translation>Chamadas perdidas</translation>
    </message>
    <message>
        <source>Calls last as long as their service says, or else three minutes.</source>
        <translation>As chamadas duram o que o seu serviço indica, ou então três minutos.</translation>
    </message>
    <message>
        <source>How often it is left with no route.</source>
        <translation>Quantas vezes fica sem rota.</translation>
    </message>
    <message>
        <source>How long it has no route.</source>
        <translation>Quanto tempo fica sem rota.</translation>
    </message>
    <message>
        <source>Each connection&apos;s year</source>
        <translation>O ano de cada conexão</translation>
    </message>
    <message>
        <source>Its lost revenue and its credits together.</source>
        <translation>A sua receita perdida e os seus créditos, somados.</translation>
    </message>
    <message>
        <source>Credits</source>
        <translation>Créditos</translation>
    </message>
    <message>
        <source>Expected under its contract.</source>
        <translation>Esperados ao abrigo do seu contrato.</translation>
    </message>
    <message>
        <source>How long it is out of service.</source>
        <translation>Quanto tempo fica fora de serviço.</translation>
    </message>
    <message>
        <source>No element has a price, so the cost is not known. A price for each kind, in the catalogue, is enough to set costs against these losses.</source>
        <translation>Nenhum elemento tem preço, e por isso o custo é desconhecido. Basta um preço para cada tipo, no catálogo, para comparar os custos com estas perdas.</translation>
    </message>
    <message>
        <source>States that did not converge, and whose losses may be wrong: %1.</source>
        <translation>Estados que não convergiram, e cujas perdas podem estar erradas: %1.</translation>
    </message>
    <message>
        <source>Blocking is analysed in each load period, and failures meet every period alike.</source>
        <translation>O bloqueio é analisado em cada período de carga, e as falhas atingem todos os períodos por igual.</translation>
    </message>
    <message>
        <source>Capital is spread over %1 years at a discount rate of %2. An element without a price counts as free.</source>
        <translation>O investimento é repartido por %1 anos, a uma taxa de desconto de %2. Um elemento sem preço conta como gratuito.</translation>
    </message>
    <message>
        <source>Each kind&apos;s failure rates are taken as lognormal, with the stated rates as their median and the error factor times those as their 95th percentile.</source>
        <translation>As taxas de falhas de cada tipo são tomadas como lognormais, com as taxas indicadas como mediana e o seu produto pelo fator de erro como percentil 95.</translation>
    </message>
    <message>
        <source>The project has no load periods, so a year is assumed to have %1 hours of busy-hour traffic, %2 at %3 of it and %4 at %5.</source>
        <translation>O projeto não tem períodos de carga, e por isso supõe-se um ano com %1 horas de tráfego da hora de pico, %2 a %3 desse tráfego e %4 a %5.</translation>
    </message>
    <message>
        <source>Who loses</source>
        <translation>Quem perde</translation>
    </message>
    <message>
        <source>Money</source>
        <translation>Custos</translation>
    </message>
    <message>
        <source>To put a price on losses, add flows of traffic or connections.</source>
        <translation>Para dar um preço às perdas, acrescente fluxos de tráfego ou conexões.</translation>
    </message>
    <message>
        <source>Ordering circuits as the traffic grows</source>
        <translation>Encomendando circuitos à medida que o tráfego cresce</translation>
    </message>
    <message>
        <source>Looking for the most traffic that meets the target</source>
        <translation>Procurando o maior tráfego que cumpre o objetivo</translation>
    </message>
    <message>
        <source>No traffic is low enough to meet the target, since these flows have no route: %1. The orders leave them out.</source>
        <translation>Nenhum tráfego é baixo o bastante para cumprir o objetivo, pois estes fluxos não têm rota: %1. As encomendas não os consideram.</translation>
    </message>
    <message>
        <source>The network misses the target of %1 today: its worst flow is blocked %2. It would meet the target at %3 of today&apos;s traffic, where the limit is set by %4 in the period “%5”.</source>
        <translation>A rede não cumpre hoje o objetivo de %1: o seu pior fluxo tem %2 de bloqueio. Cumpriria o objetivo com %3 do tráfego atual, sendo o limite dado por %4 no período “%5”.</translation>
    </message>
    <message>
        <source>Traffic can grow by %1 before any flow is blocked more than %2. The first is %3, in the period “%4”.</source>
        <translation>O tráfego pode crescer %1 antes de algum fluxo ter mais de %2 de bloqueio. O primeiro é %3, no período “%4”.</translation>
    </message>
    <message>
        <source>At %1 growth a year, that leaves %2.</source>
        <translation>Com um crescimento de %1 por ano, o prazo é de %2.</translation>
    </message>
    <message>
        <source>What to order, and by when</source>
        <translation>O que encomendar, e até quando</translation>
    </message>
    <message>
        <source>Runs out in</source>
        <translation>Esgota em</translation>
    </message>
    <message>
        <source>years</source>
        <translation>anos</translation>
    </message>
    <message>
        <source>0 if it has run out already.</source>
        <translation>0 se já esgotou.</translation>
    </message>
    <message>
        <source>At a growth of</source>
        <translation>Com crescimento de</translation>
    </message>
    <message>
        <source>How much traffic can grow before it runs out, if the groups above it get their circuits.</source>
        <translation>Quanto o tráfego pode crescer antes de ele esgotar, se os feixes acima receberem os seus circuitos.</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Encomendar</translation>
    </message>
    <message>
        <source>The circuits to add.</source>
        <translation>Os circuitos a acrescentar.</translation>
    </message>
    <message>
        <source>For the flow</source>
        <translation>Para o fluxo</translation>
    </message>
    <message>
        <source>The flow that would pass the target without them.</source>
        <translation>O fluxo que, sem eles, excederia o objetivo.</translation>
    </message>
    <message>
        <source>No trunk group runs out before traffic is %1 times today&apos;s.</source>
        <translation>Nenhum feixe esgota antes de o tráfego ser %1 vezes o atual.</translation>
    </message>
    <message>
        <source>Circuits ordered</source>
        <translation>Circuitos encomendados</translation>
    </message>
    <message>
        <source>Circuits needed as traffic grows</source>
        <translation>Circuitos necessários à medida que o tráfego cresce</translation>
    </message>
    <message>
        <source>Years from now</source>
        <translation>Anos a contar de hoje</translation>
    </message>
    <message>
        <source>Growth of traffic</source>
        <translation>Crescimento do tráfego</translation>
    </message>
    <message>
        <source>Each step is a trunk group that runs out. Where the line is steep, many do at once.</source>
        <translation>Cada degrau é um feixe que esgota. Onde a linha é íngreme, esgotam muitos ao mesmo tempo.</translation>
    </message>
    <message>
        <source>It was stopped before the headroom was found.</source>
        <translation>Foi interrompido antes de se encontrar a margem de crescimento.</translation>
    </message>
    <message>
        <source>No flow has any traffic.</source>
        <translation>Nenhum fluxo tem tráfego.</translation>
    </message>
    <message>
        <source>Headroom</source>
        <translation>Margem de crescimento</translation>
    </message>
    <message>
        <source>× today&apos;s traffic</source>
        <translation>× o tráfego atual</translation>
    </message>
    <message>
        <source>The largest multiple of today&apos;s traffic at which no flow&apos;s blocking passes the target, with nothing failed, in any load period.</source>
        <translation>O maior múltiplo do tráfego atual com o qual o bloqueio de nenhum fluxo excede o objetivo, sem falhas, em nenhum período de carga.</translation>
    </message>
    <message>
        <source>With a growth a year in the study, the orders would have dates.</source>
        <translation>Com um crescimento anual no estudo, as encomendas teriam datas.</translation>
    </message>
    <message>
        <source>It was stopped, so the later orders are missing.</source>
        <translation>Foi interrompido, e por isso faltam as últimas encomendas.</translation>
    </message>
    <message>
        <source>The model did not converge at some loads, so these figures may be wrong.</source>
        <translation>O modelo não convergiu com algumas cargas, e por isso estes valores podem estar errados.</translation>
    </message>
    <message>
        <source>Busy hours</source>
        <translation>Horas de pico</translation>
    </message>
    <message>
        <source>Daytime</source>
        <translation>Horário diurno</translation>
    </message>
    <message>
        <source>Quiet hours</source>
        <translation>Horas de carga mínima</translation>
    </message>
    <message>
        <source>%1/year</source>
        <translation>%1/ano</translation>
    </message>
    <message>
        <source>a month</source>
        <translation>um mês</translation>
    </message>
    <message>
        <source>%1 months</source>
        <translation>%1 meses</translation>
    </message>
    <message>
        <source>%1 years</source>
        <translation>%1 anos</translation>
    </message>
    <message>
        <source>Change in the loss</source>
        <translation>Variação da perda</translation>
    </message>
    <message>
        <source>What each kind&apos;s failure rates could change</source>
        <translation>O que as taxas de falhas de cada tipo podem mudar</translation>
    </message>
    <message>
        <source>Rates lower</source>
        <translation>Taxas mais baixas</translation>
    </message>
    <message>
        <source>Rates higher</source>
        <translation>Taxas mais altas</translation>
    </message>
    <message>
        <source>The longest bars show whose failure records are most worth checking.</source>
        <translation>As barras mais longas mostram os tipos cujos registros de falhas mais vale a pena verificar.</translation>
    </message>
    <message>
        <source>Loss to failures, with one kind&apos;s rates wrong</source>
        <translation>Perda por falhas, com as taxas de um tipo erradas</translation>
    </message>
    <message>
        <source>The kind of component whose failure rates are changed.</source>
        <translation>O tipo de componente cujas taxas de falhas são alteradas.</translation>
    </message>
    <message>
        <source>Error factor</source>
        <translation>Fator de erro</translation>
    </message>
    <message>
        <source>By how many times its rates may be wrong, either way.</source>
        <translation>Quantas vezes as suas taxas podem estar erradas, para mais ou para menos.</translation>
    </message>
    <message>
        <source>With its rates divided by the error factor.</source>
        <translation>Com as suas taxas divididas pelo fator de erro.</translation>
    </message>
    <message>
        <source>Rates as stated</source>
        <translation>Taxas indicadas</translation>
    </message>
    <message>
        <source>With the failure data of the project.</source>
        <translation>Com os dados de falha do projeto.</translation>
    </message>
    <message>
        <source>With its rates multiplied by the error factor.</source>
        <translation>Com as suas taxas multiplicadas pelo fator de erro.</translation>
    </message>
    <message>
        <source>Failure rates are guesses. Allowing for that, the loss is between %1 and %2 a year, nine times in ten. The rates that matter most are those of the kind “%3”.</source>
        <translation>As taxas de falhas são estimativas. Tendo isso em conta, a perda fica entre %1 e %2 por ano, nove vezes em dez. As taxas que mais pesam são as do tipo “%3”.</translation>
    </message>
    <message>
        <source>What it is.</source>
        <translation>O que é.</translation>
    </message>
    <message>
        <source>What its failures lose alone, and an equal share of what they add with others.</source>
        <translation>O que as suas falhas perdem sozinhas, e uma parte igual do que acrescentam com outras.</translation>
    </message>
    <message>
        <source>Stays in the top five</source>
        <translation>Fica entre os cinco primeiros</translation>
    </message>
    <message>
        <source>No failure loses anything.</source>
        <translation>Nenhuma falha causa perdas.</translation>
    </message>
    <message>
        <source>How sure is it</source>
        <translation>Grau de certeza</translation>
    </message>
    <message>
        <source>Restoring connections</source>
        <translation>Restaurando conexões</translation>
    </message>
    <message>
        <source>%1 is nowhere above zero.</source>
        <translation>%1: nenhum valor acima de zero.</translation>
    </message>
    <message>
        <source>%1 is highest for %2: %3.</source>
        <translation>%1: o valor mais alto é o de %2, com %3.</translation>
    </message>
    <message>
        <source>%1 is highest for %2: %3. Next: %4.</source>
        <translation>%1: o valor mais alto é o de %2, com %3. A seguir: %4.</translation>
    </message>
    <message>
        <source>%1 is highest for %2: %3, against %4 for %5.</source>
        <translation>%1: o valor mais alto é o de %2, com %3, contra %4 em %5.</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Ocupação</translation>
    </message>
    <message>
        <source>The channels held, as a share of its capacity. Above 100% it is overbooked.</source>
        <translation>Os canais ocupados, em proporção da capacidade. Acima de 100%, a capacidade é excedida.</translation>
    </message>
    <message>
        <source>The places and the links between them: what can fail.</source>
        <translation>Os locais e os enlaces entre eles: o que pode falhar.</translation>
    </message>
    <message>
        <source>The exchanges and the trunk groups between them: what carries the calls.</source>
        <translation>As centrais e os feixes entre elas: o que escoa as chamadas.</translation>
    </message>
    <message>
        <source>The file gives these another length, capacity, position or shared risk, but they stay as they were in the project: %1.</source>
        <translation>O arquivo dá a estes outro comprimento, capacidade, posição ou risco compartilhado, mas ficam como estavam no projeto: %1.</translation>
    </message>
    <message>
        <source>It has no effect here: it belongs in “study”.</source>
        <translation>Aqui não tem efeito: o seu lugar é em “study”.</translation>
    </message>
    <message>
        <source>It is not in the form that Trunkline reads under this name. It is kept, and has no effect.</source>
        <translation>Não tem a forma que o Trunkline lê com este nome. É mantida, e não tem efeito.</translation>
    </message>
    <message>
        <source>1 or 2</source>
        <translation>1 ou 2</translation>
    </message>
    <message>
        <source>The unit of “%1” was not converted: its numbers were taken as “%2”, in the project&apos;s currency.</source>
        <translation>A unidade de “%1” não foi convertida: os seus números foram lidos como “%2”, na moeda do projeto.</translation>
    </message>
    <message>
        <source>These ducts took their capacity from the file: %1.</source>
        <translation>Estas galerias receberam a capacidade do arquivo: %1.</translation>
    </message>
    <message>
        <source>Demands run one way, so these ducts got the capacity of both directions together: %1.</source>
        <translation>As demandas são unidirecionais, pelo que estas galerias receberam a soma das capacidades dos dois sentidos: %1.</translation>
    </message>
    <message>
        <source>These links&apos; capacities are negative or too large, so their ducts are unlimited: %1.</source>
        <translation>As capacidades destes enlaces são negativas ou grandes demais, pelo que as suas galerias ficam ilimitadas: %1.</translation>
    </message>
    <message>
        <source>The kind of component that the entry is for, or “trunk” for trunk groups.</source>
        <translation>O tipo de componente a que a entrada se aplica, ou “trunk” para os feixes.</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Precisa de</translation>
    </message>
    <message>
        <source>How many of the components that it rests on must be up: 1 of 2 for a standby. If blank, all. Its ends are always needed.</source>
        <translation>Quantos dos componentes de que depende têm de estar em serviço: 1 de 2, se houver um de reserva. Em branco, todos. Os extremos são sempre necessários.</translation>
    </message>
    <message>
        <source>channels</source>
        <translation>canais</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translation>Catálogo</translation>
    </message>
    <message>
        <source>Load periods</source>
        <translation>Períodos de carga</translation>
    </message>
    <message>
        <source>The load periods %1 add up to %2 hours, and a year has 8,760.</source>
        <translation>Os períodos de carga %1 somam %2 horas, e um ano tem 8760.</translation>
    </message>
    <message>
        <source>The load periods add up to %1 of a year&apos;s 8,760 hours. No calls are lost in the rest.</source>
        <translation>Os períodos de carga somam %1 das 8760 horas de um ano. Nas restantes não se perdem chamadas.</translation>
    </message>
    <message>
        <source>Trunk groups are priced by the circuit, so its other prices are not used.</source>
        <translation>Os feixes têm preço por circuito, por isso os seus outros preços não são usados.</translation>
    </message>
    <message>
        <source>It is priced by the kilometre and has no length, so that price counts for nothing.</source>
        <translation>Tem preço por quilômetro e não tem comprimento, por isso esse preço não conta.</translation>
    </message>
    <message>
        <source>With any price of its own, it takes none from the catalogue.</source>
        <translation>Com algum preço próprio, não usa nenhum do catálogo.</translation>
    </message>
    <message>
        <source>What it costs to buy and install.</source>
        <translation>O que custa comprar e instalar.</translation>
    </message>
    <message>
        <source>Capital per km</source>
        <translation>Investimento por km</translation>
    </message>
    <message>
        <source>What each kilometre costs to buy and install.</source>
        <translation>O que custa comprar e instalar cada quilômetro.</translation>
    </message>
    <message>
        <source>Yearly cost</source>
        <translation>Custo anual</translation>
    </message>
    <message>
        <source>What it costs a year to run, maintain or rent.</source>
        <translation>O que custa por ano operar, manter ou alugar.</translation>
    </message>
    <message>
        <source>Yearly cost per km</source>
        <translation>Custo anual por km</translation>
    </message>
    <message>
        <source>What each kilometre costs a year to run, maintain or rent.</source>
        <translation>O que custa por ano operar, manter ou alugar cada quilômetro.</translation>
    </message>
    <message>
        <source>Capital per circuit</source>
        <translation>Investimento por circuito</translation>
    </message>
    <message>
        <source>What each circuit costs to buy and install.</source>
        <translation>O que custa comprar e instalar cada circuito.</translation>
    </message>
    <message>
        <source>Yearly cost per circuit</source>
        <translation>Custo anual por circuito</translation>
    </message>
    <message>
        <source>What each circuit costs a year to run, maintain or rent.</source>
        <translation>O que custa por ano operar, manter ou alugar cada circuito.</translation>
    </message>
    <message>
        <source>Traffic by period</source>
        <translation>Tráfego por período</translation>
    </message>
    <message>
        <source>Its traffic in a load period, where that is not its busy-hour traffic times the period&apos;s scale.</source>
        <translation>O seu tráfego num período de carga, quando não é o da hora de pico vezes o fator do período.</translation>
    </message>
    <message>
        <source>Discount rate</source>
        <translation>Taxa de desconto</translation>
    </message>
    <message>
        <source>The yearly interest by which capital becomes a yearly cost: 0.08 is 8%.</source>
        <translation>O juro anual com que o investimento se converte em custo anual: 0,08 é 8%.</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>Vida útil</translation>
    </message>
    <message>
        <source>The years over which capital is written off.</source>
        <translation>Os anos em que o investimento é amortizado.</translation>
    </message>
    <message>
        <source>Loss factor</source>
        <translation>Fator de perda</translation>
    </message>
    <message>
        <source>Multiplies lost revenue, for the harm to customers beyond the tariff.</source>
        <translation>Multiplica a receita perdida, pelo prejuízo dos clientes além da tarifa.</translation>
    </message>
    <message>
        <source>Growth a year</source>
        <translation>Crescimento anual</translation>
    </message>
    <message>
        <source>The yearly growth of traffic: 0.05 is 5%.</source>
        <translation>O crescimento anual do tráfego: 0,05 é 5%.</translation>
    </message>
    <message>
        <source>Error factors</source>
        <translation>Fatores de erro</translation>
    </message>
    <message>
        <source>How far each kind&apos;s failure rates may be out: there is a 90% chance that they lie between those stated divided and multiplied by this. If blank, 3.</source>
        <translation>Quanto podem errar as taxas de falhas de cada tipo: com 90% de probabilidade, ficam entre as indicadas divididas e multiplicadas por este fator. Em branco, 3.</translation>
    </message>
    <message>
        <source>The hours of a year that have this level of load.</source>
        <translation>As horas do ano que têm este nível de carga.</translation>
    </message>
    <message>
        <source>Links that are overbooked</source>
        <translation>Enlaces com a capacidade excedida</translation>
    </message>
    <message>
        <source>It needs %1 of the components that it rests on, but has only %2.</source>
        <translation>Precisa de %1 dos componentes de que depende, mas só tem %2.</translation>
    </message>
    <message>
        <source>Its protection is “none”, so its further backups are never used.</source>
        <translation>A sua proteção é “none”, por isso os caminhos de proteção adicionais nunca são usados.</translation>
    </message>
    <message>
        <source>Further backup %1 lists no components.</source>
        <translation>O caminho de proteção adicional %1 não indica nenhum componente.</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Autor</translation>
    </message>
    <message>
        <source>Who signs the reports.</source>
        <translation>Quem assina os relatórios.</translation>
    </message>
    <message>
        <source>Recommendation</source>
        <translation>Recomendação</translation>
    </message>
    <message>
        <source>What you advise, in your own words. Reports open with it.</source>
        <translation>O que recomenda, com palavras suas. Os relatórios começam por aí.</translation>
    </message>
    <message>
        <source>The unit of tariffs, revenue and prices.</source>
        <translation>A unidade das tarifas, da receita e dos preços.</translation>
    </message>
    <message>
        <source>What the scenario is, for reports. If blank, its changes are listed.</source>
        <translation>O que é o cenário, para os relatórios. Em branco, são listadas as suas alterações.</translation>
    </message>
    <message>
        <source>Further backups</source>
        <translation>Caminhos de proteção adicionais</translation>
    </message>
    <message>
        <source>Dedicated paths that it tries in order when its backup is of no use either.</source>
        <translation>Caminhos dedicados que tenta, por ordem, quando o de proteção também não serve.</translation>
    </message>
    <message>
        <source>Restoration</source>
        <translation>Restauração</translation>
    </message>
    <message>
        <source>With no path of its own left, it seeks free capacity: for a new path from end to end, or for a detour round each cut span.</source>
        <translation>Sem nenhum caminho próprio, procura capacidade livre: para um novo caminho de extremo a extremo, ou para um desvio de cada enlace cortado.</translation>
    </message>
    <message>
        <source>By path</source>
        <translation>Por caminho</translation>
    </message>
    <message>
        <source>By span</source>
        <translation>Por enlace</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Prioridade</translation>
    </message>
    <message>
        <source>Connections of higher priority are restored first, and equals in file order.</source>
        <translation>As conexões de maior prioridade são restauradas primeiro, e as de igual prioridade pela ordem do arquivo.</translation>
    </message>
    <message>
        <source>The downtime of each change of path. Such hits are counted apart from outages.</source>
        <translation>O tempo fora de serviço de cada mudança de caminho. Estes microcortes são contados à parte das interrupções.</translation>
    </message>
    <message>
        <source>Promised availability</source>
        <translation>Disponibilidade prometida</translation>
    </message>
    <message>
        <source>The availability that its contract promises. If blank, it has no contract.</source>
        <translation>A disponibilidade que o seu contrato promete. Em branco, não tem contrato.</translation>
    </message>
    <message>
        <source>Contract fee</source>
        <translation>Valor do contrato</translation>
    </message>
    <message>
        <source>The fee for one period, on which credits are due. If blank, the study&apos;s.</source>
        <translation>O valor de um período, sobre o qual são devidos os créditos. Em branco, o do estudo.</translation>
    </message>
    <message>
        <source>It has a standby, but one failure of %1 still takes it down.</source>
        <translation>Tem reserva, mas basta uma falha de %1 para ficar fora de serviço.</translation>
    </message>
    <message>
        <source>It is overbooked: its capacity is %1, and connections book %2.</source>
        <translation>A capacidade foi excedida: é de %1, e as conexões ocupam %2.</translation>
    </message>
    <message>
        <source>It is overbooked: its capacity is %1, connections book %2, and spares take %3.</source>
        <translation>A capacidade foi excedida: é de %1, as conexões ocupam %2 e a reserva %3.</translation>
    </message>
    <message>
        <source>Its working path lists no link between two sites, so it cannot be restored.</source>
        <translation>O seu caminho de trabalho não indica nenhum enlace entre duas estações, por isso não pode ser restaurada.</translation>
    </message>
    <message>
        <source>Analysing the network as it is</source>
        <translation>Analisando a rede como está</translation>
    </message>
    <message>
        <source>Analysing the network with the plan</source>
        <translation>Analisando a rede com o plano</translation>
    </message>
    <message>
        <source>Listing the moves</source>
        <translation>Listando as ações</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>O que fazer</translation>
    </message>
    <message>
        <source>One change to the network.</source>
        <translation>Uma alteração da rede.</translation>
    </message>
    <message>
        <source>Loss saved</source>
        <translation>Perda evitada</translation>
    </message>
    <message>
        <source>What must be spent on it.</source>
        <translation>O que é preciso gastar.</translation>
    </message>
    <message>
        <source>Pays back in</source>
        <translation>Retorno</translation>
    </message>
    <message>
        <source>Until its savings have repaid its capital.</source>
        <translation>Até a sua economia ter pago o investimento.</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Por quê</translation>
    </message>
    <message>
        <source>Where its gain comes from.</source>
        <translation>De onde vem o seu ganho.</translation>
    </message>
    <message>
        <source>No move with a price pays, so there is no plan.</source>
        <translation>Nenhuma ação com preço compensa, e por isso não há plano.</translation>
    </message>
    <message>
        <source>No move that pays is within the budget.</source>
        <translation>Nenhuma ação que compense cabe no orçamento.</translation>
    </message>
    <message>
        <source>one move</source>
        <translation>uma ação</translation>
    </message>
    <message>
        <source>%1 moves</source>
        <translation>%1 ações</translation>
    </message>
    <message>
        <source>The plan saves</source>
        <translation>O plano economiza</translation>
    </message>
    <message>
        <source>The loss that it saves, less what it adds to the cost.</source>
        <translation>A perda que evita, menos o que acrescenta ao custo.</translation>
    </message>
    <message>
        <source>Without the plan.</source>
        <translation>Sem o plano.</translation>
    </message>
    <message>
        <source>The search was stopped: this is the best that it had found.</source>
        <translation>A procura foi interrompida: isto é o melhor que tinha encontrado.</translation>
    </message>
    <message>
        <source>Some states did not converge, so these gains may be wrong.</source>
        <translation>Alguns estados não convergiram, e por isso estes ganhos podem estar errados.</translation>
    </message>
    <message>
        <source>Analysed whole, the plan&apos;s saving is within its own noise: do not act on it.</source>
        <translation>Analisado no seu todo, o plano economiza menos do que a incerteza do cálculo: não o siga.</translation>
    </message>
    <message>
        <source>No element has a price, so each move shows only what it is worth. A price for each kind, in the catalogue, is enough to tell which moves pay.</source>
        <translation>Nenhum elemento tem preço, e por isso cada ação mostra apenas o que vale. Basta um preço para cada tipo, no catálogo, para saber que ações compensam.</translation>
    </message>
    <message>
        <source>Single moves, best first</source>
        <translation>Ações isoladas, da melhor para a pior</translation>
    </message>
    <message>
        <source>No move gains more than it costs, beyond the noise of its gain.</source>
        <translation>Nenhuma ação ganha mais do que custa, para além da incerteza do seu ganho.</translation>
    </message>
    <message>
        <source>Saving against spending</source>
        <translation>Economia em função do investimento</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Economia</translation>
    </message>
    <message>
        <source>The plan</source>
        <translation>O plano</translation>
    </message>
    <message>
        <source>Beyond the budget, at best</source>
        <translation>Além do orçamento, no melhor caso</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plano</translation>
    </message>
    <message>
        <source>The plan&apos;s moves</source>
        <translation>As ações do plano</translation>
    </message>
    <message>
        <source>%1 moves were screened, and %2 moves and plans were evaluated over the same failure states. A gain within its own noise is left out. Changes of route or path count as free, and moves without a price stay out of the plan.</source>
        <translation>Foram triadas %1 ações, e avaliados %2 planos e ações nos mesmos estados de falha. Um ganho menor do que a sua incerteza é omitido. As mudanças de rota ou de caminho contam como gratuitas, e as ações sem preço ficam fora do plano.</translation>
    </message>
    <message>
        <source>For advice, add flows of traffic or connections.</source>
        <translation>Para obter conselhos, acrescente fluxos de tráfego ou conexões.</translation>
    </message>
    <message>
        <source>Advised plan within %1</source>
        <translation>Plano aconselhado até %1</translation>
    </message>
    <message>
        <source>Advised plan</source>
        <translation>Plano aconselhado</translation>
    </message>
    <message>
        <source>Add circuits</source>
        <translation>Acrescentar circuitos</translation>
    </message>
    <message>
        <source>Give up circuits</source>
        <translation>Retirar circuitos</translation>
    </message>
    <message>
        <source>Re-lay bundles</source>
        <translation>Mudar subfeixes de caminho</translation>
    </message>
    <message>
        <source>Change routes</source>
        <translation>Alterar rotas</translation>
    </message>
    <message>
        <source>Protect connections</source>
        <translation>Proteger conexões</translation>
    </message>
    <message>
        <source>Add standbys</source>
        <translation>Acrescentar reservas</translation>
    </message>
    <message>
        <source>Repair faster</source>
        <translation>Reparar mais depressa</translation>
    </message>
    <message>
        <source>The advice about it no longer fits the network. Ask for advice again.</source>
        <translation>O conselho a seu respeito já não se aplica à rede. Peça um novo conselho.</translation>
    </message>
    <message>
        <source>under %1</source>
        <translation>menos de %1</translation>
    </message>
    <message>
        <source>It lowers the loss even with nothing failed.</source>
        <translation>Reduz a perda mesmo sem falhas.</translation>
    </message>
    <message>
        <source>It leaves room for other flows on the congested group %1.</source>
        <translation>Deixa espaço para outros fluxos no feixe congestionado %1.</translation>
    </message>
    <message>
        <source>Its failures last %1 hours a year.</source>
        <translation>As suas falhas duram %1 horas por ano.</translation>
    </message>
    <message>
        <source>There is a failure every %1, which lasts %2 hours.</source>
        <translation>Há uma falha a cada %1, que dura %2 horas.</translation>
    </message>
    <message>
        <source>There are %1 failures a year, which last %2 hours each.</source>
        <translation>Há %1 falhas por ano, que duram %2 horas cada.</translation>
    </message>
    <message>
        <source>The group closes, and its calls take their other routes.</source>
        <translation>O feixe fecha, e as suas chamadas seguem as outras rotas.</translation>
    </message>
    <message>
        <source>In the period “%1”, the group&apos;s blocking goes from %2 to %3.</source>
        <translation>No período “%1”, o bloqueio do feixe passa de %2 para %3.</translation>
    </message>
    <message>
        <source>It helps in failures, above all that of %1.</source>
        <translation>Ajuda nas falhas, sobretudo nesta: %1.</translation>
    </message>
    <message>
        <source>Overflow calls there crowd out first-choice calls that are worth more.</source>
        <translation>Aí, as chamadas de transbordo tiram o lugar a chamadas de primeira escolha que valem mais.</translation>
    </message>
    <message>
        <source>In the period “%1”, the flow&apos;s blocking goes from %2 to %3.</source>
        <translation>No período “%1”, o bloqueio do fluxo passa de %2 para %3.</translation>
    </message>
    <message>
        <source>Let the flow %1 overflow over %2</source>
        <translation>Deixar o fluxo %1 transbordar por %2</translation>
    </message>
    <message>
        <source>Send the flow %1 first over %2</source>
        <translation>Enviar o fluxo %1 primeiro por %2</translation>
    </message>
    <message>
        <source>Let the flow %1 try %2 before %3</source>
        <translation>Fazer o fluxo %1 tentar %2 antes de %3</translation>
    </message>
    <message>
        <source>Give the flow %1 the routes %2</source>
        <translation>Dar ao fluxo %1 as rotas %2</translation>
    </message>
    <message>
        <source>On %1, keep the last %2 of its circuits for first-choice calls</source>
        <translation>Em %1, guardar os últimos %2 dos seus circuitos para chamadas de primeira escolha</translation>
    </message>
    <message>
        <source>%1, over %2</source>
        <translation>%1, por %2</translation>
    </message>
    <message>
        <source>Add a circuit to %1</source>
        <translation>Acrescentar um circuito a %1</translation>
    </message>
    <message>
        <source>Add %1 circuits to %2</source>
        <translation>Acrescentar %1 circuitos a %2</translation>
    </message>
    <message>
        <source>Give up a circuit of %1</source>
        <translation>Retirar um circuito de %1</translation>
    </message>
    <message>
        <source>Give up %1 circuits of %2</source>
        <translation>Retirar %1 circuitos de %2</translation>
    </message>
    <message>
        <source>Move %1 of the circuits of %2 from %3 to %4</source>
        <translation>Mudar %1 dos circuitos de %2, de %3 para %4</translation>
    </message>
    <message>
        <source>%1 channel-km</source>
        <translation>%1 canais-km</translation>
    </message>
    <message>
        <source>%1 circuit-km</source>
        <translation>%1 circuitos-km</translation>
    </message>
    <message>
        <source>Give the connection %1 a backup path</source>
        <translation>Dar à conexão %1 um caminho de proteção</translation>
    </message>
    <message>
        <source>Give the connection %1 a further backup path</source>
        <translation>Dar à conexão %1 mais um caminho de proteção</translation>
    </message>
    <message>
        <source>Let the connection %1 be restored over free capacity</source>
        <translation>Restaurar a conexão %1 sobre a capacidade livre</translation>
    </message>
    <message>
        <source>Add a standby for %1</source>
        <translation>Acrescentar um equipamento de reserva para %1</translation>
    </message>
    <message>
        <source>Halve the repair time of %1</source>
        <translation>Reduzir à metade o tempo de reparação de %1</translation>
    </message>
    <message>
        <source>Halve the repair time of every component of the kind “%1”</source>
        <translation>Reduzir à metade o tempo de reparação de todos os componentes do tipo “%1”</translation>
    </message>
    <message>
        <source>%1: worth %2 a year.</source>
        <translation>%1: vale %2 por ano.</translation>
    </message>
    <message>
        <source>%1: worth %2 a year, and takes %3.</source>
        <translation>%1: vale %2 por ano, e exige %3.</translation>
    </message>
    <message>
        <source>%1: it pays only together with later moves.</source>
        <translation>%1: só compensa em conjunto com ações posteriores.</translation>
    </message>
    <message>
        <source>%1: saves %2 a year, after the %3 of calls that it loses.</source>
        <translation>%1: economiza %2 por ano, descontados os %3 das chamadas que perde.</translation>
    </message>
    <message>
        <source>%1: saves %2 a year, with nothing to buy.</source>
        <translation>%1: economiza %2 por ano, sem nada para comprar.</translation>
    </message>
    <message>
        <source>%1: saves %2 a year.</source>
        <translation>%1: economiza %2 por ano.</translation>
    </message>
    <message>
        <source>Evaluating the likeliest moves</source>
        <translation>Avaliando as ações mais promissoras</translation>
    </message>
    <message>
        <source>Screening %1 moves</source>
        <translation>Triando %1 ações</translation>
    </message>
    <message>
        <source>Building the plan; moves so far: %1</source>
        <translation>Construindo o plano; ações até agora: %1</translation>
    </message>
    <message>
        <source>Trying other combinations of moves</source>
        <translation>Testando outras combinações de ações</translation>
    </message>
    <message>
        <source>It would need %1 channels, which is more than a link can have.</source>
        <translation>Precisaria de %1 canais, mais do que um enlace pode ter.</translation>
    </message>
    <message>
        <source>No capacity helps the connections that have neither a backup nor restoration: %1.</source>
        <translation>Nenhuma capacidade ajuda as conexões sem caminho de proteção nem restauração: %1.</translation>
    </message>
    <message>
        <source>No connection runs over a link, so there is nothing to size.</source>
        <translation>Nenhuma conexão passa por um enlace, por isso não há nada a dimensionar.</translation>
    </message>
    <message>
        <source>Links sized for any one failure</source>
        <translation>Enlaces dimensionados para qualquer falha</translation>
    </message>
    <message>
        <source>Links sized for any two failures</source>
        <translation>Enlaces dimensionados para quaisquer duas falhas</translation>
    </message>
    <message>
        <source>A link that connections use, or may be restored over.</source>
        <translation>Um enlace que as conexões usam, ou pelo qual podem ser restauradas.</translation>
    </message>
    <message>
        <source>The channels that it gets.</source>
        <translation>Os canais que recebe.</translation>
    </message>
    <message>
        <source>The capacity that it had. Blank is unlimited.</source>
        <translation>A capacidade que tinha. Em branco, ilimitada.</translation>
    </message>
    <message>
        <source>Channels of working paths and dedicated backups.</source>
        <translation>Canais dos caminhos de trabalho e de proteção dedicada.</translation>
    </message>
    <message>
        <source>Channels set aside for shared backups.</source>
        <translation>Canais reservados para a proteção compartilhada.</translation>
    </message>
    <message>
        <source>For restoration</source>
        <translation>Para restauração</translation>
    </message>
    <message>
        <source>The most channels that restoration takes on it.</source>
        <translation>O máximo de canais que a restauração nele ocupa.</translation>
    </message>
    <message>
        <source>Set by</source>
        <translation>Determinado por</translation>
    </message>
    <message>
        <source>The failures after which restoration takes that many.</source>
        <translation>As falhas após as quais a restauração ocupa esses canais.</translation>
    </message>
    <message>
        <source>Connections that no capacity can restore</source>
        <translation>Conexões que nenhuma capacidade consegue restaurar</translation>
    </message>
    <message>
        <source>These failures leave the connection no way round. Only another link would help.</source>
        <translation>Estas falhas deixam a conexão sem alternativa. Só outro enlace ajudaria.</translation>
    </message>
    <message>
        <source>Each link&apos;s capacity times its length, over all links.</source>
        <translation>A capacidade de cada enlace vezes o seu comprimento, em todos os enlaces.</translation>
    </message>
    <message>
        <source>Booked and spare</source>
        <translation>Ocupados e de reserva</translation>
    </message>
    <message>
        <source>The part that working paths and backups hold while nothing is failed.</source>
        <translation>A parte que os caminhos de trabalho e de proteção ocupam sem falhas.</translation>
    </message>
    <message>
        <source>Free for restoration</source>
        <translation>Livres para restauração</translation>
    </message>
    <message>
        <source>The rest of the capacity, as a share of what is booked and spare.</source>
        <translation>O resto da capacidade, em proporção dos canais ocupados e de reserva.</translation>
    </message>
    <message>
        <source>No connection has restoration, so the links get only what is booked and spare.</source>
        <translation>Nenhuma conexão tem restauração, por isso os enlaces só recebem os canais ocupados e de reserva.</translation>
    </message>
    <message>
        <source>After any one failure, every connection with restoration finds room wherever a path is left.</source>
        <translation>Após qualquer falha, todas as conexões com restauração encontram capacidade, desde que reste um caminho.</translation>
    </message>
    <message>
        <source>After any two failures, every connection with restoration finds room wherever a path is left.</source>
        <translation>Após quaisquer duas falhas, todas as conexões com restauração encontram capacidade, desde que reste um caminho.</translation>
    </message>
    <message>
        <source>Removing lightly loaded ducts takes the length from %1 km to %2 km.</source>
        <translation>Retirar as galerias pouco carregadas leva o comprimento de %1 km a %2 km.</translation>
    </message>
    <message>
        <source>Ducts chosen: %1, %2 km in all. The design meets the rules.</source>
        <translation>Galerias escolhidas: %1, com %2 km no total. A solução cumpre as regras.</translation>
    </message>
    <message>
        <source>Ducts chosen: %1, %2 km in all. The design breaks the rules.</source>
        <translation>Galerias escolhidas: %1, com %2 km no total. A solução não cumpre as regras.</translation>
    </message>
    <message>
        <source>No other path from %1 to %2 keeps clear of it.</source>
        <translation>Não há outro caminho disjunto de %1 a %2.</translation>
    </message>
    <message>
        <source>No other path from %1 to %2 keeps clear of it and has room.</source>
        <translation>Não há outro caminho disjunto de %1 a %2 com capacidade livre.</translation>
    </message>
    <message>
        <source>%1 now has a detour of %2 km: %3.</source>
        <translation>%1 tem agora um desvio de %2 km: %3.</translation>
    </message>
    <message>
        <source>Its channels (%1) were taken out of the capacity of %2.</source>
        <translation>Os seus canais (%1) foram descontados da capacidade de %2.</translation>
    </message>
    <message>
        <source>Only a duct, cable or carrier between two sites is a span.</source>
        <translation>Só uma galeria, um cabo ou um sistema entre duas estações é um enlace.</translation>
    </message>
    <message>
        <source>It is protected already.</source>
        <translation>Já tem proteção.</translation>
    </message>
    <message>
        <source>Choose two different sites on its working path.</source>
        <translation>Escolha duas estações diferentes do seu caminho de trabalho.</translation>
    </message>
    <message>
        <source>Lay its working path first.</source>
        <translation>Trace primeiro o seu caminho de trabalho.</translation>
    </message>
    <message>
        <source>%1 now has a backup of %2 km: %3.</source>
        <translation>%1 tem agora um caminho de proteção de %2 km: %3.</translation>
    </message>
    <message>
        <source>Its working path left no way for a backup, and moved to %1.</source>
        <translation>O caminho de trabalho não deixava lugar a um de proteção, e passou para %1.</translation>
    </message>
    <message>
        <source>It has that restoration already.</source>
        <translation>Já tem essa restauração.</translation>
    </message>
    <message>
        <source>When %1 is cut, it now seeks a new path over free capacity.</source>
        <translation>Quando %1 for cortada, procurará um novo caminho na capacidade livre.</translation>
    </message>
    <message>
        <source>%1 now needs %2 of these %3: %4.</source>
        <translation>%1 precisa agora de %2 destes %3: %4.</translation>
    </message>
    <message>
        <source>It rests on several shared risks: %1. Select its power feed too.</source>
        <translation>Depende de vários riscos compartilhados: %1. Selecione também a sua alimentação elétrica.</translation>
    </message>
    <message>
        <source>A site cannot have a standby. Add a generator instead.</source>
        <translation>Uma estação não pode ter reserva. Adicione antes um gerador.</translation>
    </message>
    <message>
        <source>It has no failure data, so a standby would change nothing.</source>
        <translation>Não tem dados de falha, pelo que uma reserva nada mudaria.</translation>
    </message>
    <message>
        <source>Only a site can have a generator.</source>
        <translation>Só uma estação pode ter um gerador.</translation>
    </message>
    <message>
        <source>It does not rest on “%1”.</source>
        <translation>Não depende de “%1”.</translation>
    </message>
    <message>
        <source>None of its standby supports is a power feed.</source>
        <translation>Nenhum dos componentes de que depende é uma alimentação elétrica.</translation>
    </message>
    <message>
        <source>The site had no power feed, so it got one. Enter the failure data of the feed and of the generator: both are guesses.</source>
        <translation>A estação não tinha alimentação elétrica, e recebeu uma. Indique os dados de falha da alimentação e do gerador: ambos são suposições.</translation>
    </message>
    <message>
        <source>The generator is taken to be out of order 1% of the time. Enter its own failure data.</source>
        <translation>Supõe-se que o gerador está inoperante 1% do tempo. Indique os seus dados de falha.</translation>
    </message>
    <message>
        <source>It has no standby left, and needs all that it rests on.</source>
        <translation>Já não tem reserva, e precisa de tudo aquilo de que depende.</translation>
    </message>
    <message>
        <source>Left as they were, since no path has room for them (%1): %2.</source>
        <translation>Ficaram como estavam, pois nenhum caminho tem capacidade para elas (%1): %2.</translation>
    </message>
    <message>
        <source>Left unprotected, since no two diverse paths have room for them (%1): %2.</source>
        <translation>Ficaram sem proteção, pois não há dois caminhos disjuntos com capacidade para elas (%1): %2.</translation>
    </message>
    <message>
        <source>Expected credits</source>
        <translation>Créditos esperados</translation>
    </message>
    <message>
        <source>The service credits paid in a mean year.</source>
        <translation>Os créditos de serviço pagos num ano médio.</translation>
    </message>
    <message>
        <source>All contracts</source>
        <translation>Todos os contratos</translation>
    </message>
    <message>
        <source>Credits on all contracts</source>
        <translation>Créditos de todos os contratos</translation>
    </message>
    <message>
        <source>Contracts at risk</source>
        <translation>Contratos em risco</translation>
    </message>
    <message>
        <source>Those that are broken with more than the accepted risk.</source>
        <translation>Os que são violados com um risco superior ao aceito.</translation>
    </message>
    <message>
        <source>Contracts with a risk above %1 in a period of %2 hours: %3 of %4.</source>
        <translation>Contratos com risco superior a %1 num período de %2 horas: %3 de %4.</translation>
    </message>
    <message>
        <source>Contracts</source>
        <translation>Contratos</translation>
    </message>
    <message>
        <source>The table of all contracts uses the two-state law. No credit is due while a contract&apos;s promise is kept. Once it is broken, the service credits apply, and at least the first of them is due.</source>
        <translation>A tabela de todos os contratos usa a lei de dois estados. Nenhum crédito é devido enquanto a promessa é cumprida. Se for violada, aplicam-se os créditos de serviço, e é devido pelo menos o primeiro.</translation>
    </message>
    <message>
        <source>The higher the promise, the likelier it is broken. The best promise within the accepted risk is %1.</source>
        <translation>Quanto mais alta a promessa, mais provável é falhar. A melhor promessa dentro do risco aceito é %1.</translation>
    </message>
    <message>
        <source>The study lists no promises.</source>
        <translation>O estudo não indica promessas.</translation>
    </message>
    <message>
        <source>The study lists no service credits.</source>
        <translation>O estudo não indica créditos de serviço.</translation>
    </message>
    <message>
        <source>Faster repairs lower the risk of the promises that allow about one repair&apos;s downtime, and do little for those that any outage breaks.</source>
        <translation>Reparos mais rápidos baixam o risco das promessas que admitem cerca de um reparo fora de serviço, e pouco ajudam as que qualquer interrupção quebra.</translation>
    </message>
    <message>
        <source>The risk is exact, by uniformisation of %1 failure states (de Souza e Silva and Gail). Greatest error: %2.</source>
        <translation>O risco é exato, por uniformização de %1 estados de falha (de Souza e Silva e Gail). Erro máximo: %2.</translation>
    </message>
    <message>
        <source>Its changes of path, of %1 s each, are left out of the risk. Availability counts them as hits.</source>
        <translation>As suas mudanças de caminho, de %1 s cada, não entram no risco. A disponibilidade as conta como microcortes.</translation>
    </message>
    <message>
        <source>The exact method&apos;s bounds are wide for this network. Simulation would narrow them.</source>
        <translation>Os limites do método exato são largos para esta rede. A simulação daria limites mais estreitos.</translation>
    </message>
    <message>
        <source>The exact method would take too long for this period and these repair times, so it is not shown.</source>
        <translation>O método exato demoraria demais com este período e estes tempos de reparo, por isso não é mostrado.</translation>
    </message>
    <message>
        <source>The study names no connection, so the least available one is taken.</source>
        <translation>O estudo não indica nenhuma conexão, por isso é usada a menos disponível.</translation>
    </message>
    <message>
        <source>One disaster in twenty leaves %1 or less in service.</source>
        <translation>Um desastre em cada vinte deixa %1 ou menos em serviço.</translation>
    </message>
    <message>
        <source>The chance that the disaster leaves everything in service is %1.</source>
        <translation>A probabilidade de o desastre deixar tudo em serviço é %1.</translation>
    </message>
    <message>
        <source>The failure of %1 leaves %2 in service.</source>
        <translation>A falha de %1 deixa %2 em serviço.</translation>
    </message>
    <message>
        <source>The study&apos;s duration, or else the component&apos;s repair time.</source>
        <translation>A duração do estudo ou, na falta dela, o tempo de reparo do componente.</translation>
    </message>
    <message>
        <source>The study gives no duration, so the outages of components that have no repair time are not sized.</source>
        <translation>O estudo não indica uma duração, por isso não se medem as interrupções dos componentes sem tempo de reparo.</translation>
    </message>
    <message>
        <source>Survivability assumes that a disaster has struck: it is not everyday availability.</source>
        <translation>A sobrevivência supõe que ocorreu um desastre: não é a disponibilidade do dia a dia.</translation>
    </message>
    <message>
        <source>One price for each kind of element, in the catalogue, is enough.</source>
        <translation>Basta um preço para cada tipo de elemento, no catálogo.</translation>
    </message>
    <message>
        <source>The circuits that are ordered at a time, such as 30 for an E1 or 24 for a T1.</source>
        <translation>Os circuitos que se encomendam de cada vez, como 30 num E1 ou 24 num T1.</translation>
    </message>
    <message>
        <source>What should I buy or change first?</source>
        <translation>O que devo comprar ou mudar primeiro?</translation>
    </message>
    <message>
        <source>Run to rank changes by what they save in a year. With a price for each kind of element, you also get which of them pay, and the best plan within a budget.</source>
        <translation>Execute para ordenar as ações pelo que economizam num ano. Com um preço para cada tipo de elemento, vê também quais compensam, e o melhor plano dentro de um orçamento.</translation>
    </message>
    <message>
        <source>The kinds of change to try.</source>
        <translation>Os tipos de medida a experimentar.</translation>
    </message>
    <message>
        <source>All moves</source>
        <translation>Todas as ações</translation>
    </message>
    <message>
        <source>Moves: %1 of %2</source>
        <translation>Ações: %1 de %2</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sem limite</translation>
    </message>
    <message>
        <source>The most capital that the plan may take.</source>
        <translation>O investimento máximo que o plano pode exigir.</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Orçamento</translation>
    </message>
    <message>
        <source>Enter prices…</source>
        <translation>Informar preços…</translation>
    </message>
    <message>
        <source>Choose at least one kind of move.</source>
        <translation>Escolha pelo menos um tipo de ação.</translation>
    </message>
    <message>
        <source>No scenario was made.</source>
        <translation>Não foi criado nenhum cenário.</translation>
    </message>
    <message>
        <source>The search for the best plan goes on.</source>
        <translation>A busca do melhor plano continua.</translation>
    </message>
    <message>
        <source>Make a scenario</source>
        <translation>Criar um cenário</translation>
    </message>
    <message>
        <source>One line is ticked.</source>
        <translation>Há uma linha marcada.</translation>
    </message>
    <message>
        <source>%1 lines are ticked. Their savings may overlap.</source>
        <translation>Há %1 linhas marcadas. As suas economias podem se sobrepor.</translation>
    </message>
    <message>
        <source>%1 advised moves</source>
        <translation>%1 ações recomendadas</translation>
    </message>
    <message>
        <source>Make the plan a scenario</source>
        <translation>Criar um cenário com o plano</translation>
    </message>
    <message>
        <source>To see how far traffic can grow, add flows.</source>
        <translation>Para ver até onde o tráfego pode crescer, adicione fluxos.</translation>
    </message>
    <message>
        <source>How far can traffic grow?</source>
        <translation>Até onde pode crescer o tráfego?</translation>
    </message>
    <message>
        <source>Run to see when each trunk group runs out, and what to order by then.</source>
        <translation>Execute para ver quando cada feixe se esgota, e o que encomendar até lá.</translation>
    </message>
    <message>
        <source>The most blocking for any flow, with nothing failed, in any load period.</source>
        <translation>O bloqueio máximo de qualquer fluxo, sem falhas, em qualquer período de carga.</translation>
    </message>
    <message>
        <source>Target blocking</source>
        <translation>Bloqueio máximo</translation>
    </message>
    <message>
        <source>Growth…</source>
        <translation>Crescimento…</translation>
    </message>
    <message>
        <source>What does the network cost and lose in a year?</source>
        <translation>Quanto custa e quanto perde a rede num ano?</translation>
    </message>
    <message>
        <source>Run to put a price on congestion and failures, and to see how sure that figure is.</source>
        <translation>Execute para saber quanto custam o congestionamento e as falhas, e com que certeza.</translation>
    </message>
    <message>
        <source>Prices…</source>
        <translation>Preços…</translation>
    </message>
    <message>
        <source>Load periods…</source>
        <translation>Períodos de carga…</translation>
    </message>
    <message>
        <source>Assumptions…</source>
        <translation>Premissas…</translation>
    </message>
    <message>
        <source>Further backup</source>
        <translation>Proteção adicional</translation>
    </message>
    <message>
        <source>Losers only</source>
        <translation>Só quem perde</translation>
    </message>
    <message>
        <source>Play the same failures on both alternatives</source>
        <translation>Aplicar as mesmas falhas às duas alternativas</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferença</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Dispersão</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matriz</translation>
    </message>
    <message>
        <source>Pick a row to see why it changes.</source>
        <translation>Escolha uma linha para ver por que varia.</translation>
    </message>
    <message>
        <source>Describe “%1”</source>
        <translation>Descrever “%1”</translation>
    </message>
    <message>
        <source>Leave it empty to have one written from the scenario&apos;s changes.</source>
        <translation>Deixe em branco para que seja escrita a partir das alterações do cenário.</translation>
    </message>
    <message>
        <source>Describe the scenario</source>
        <translation>Descrever o cenário</translation>
    </message>
    <message>
        <source>Behind the change</source>
        <translation>Causa da variação</translation>
    </message>
    <message>
        <source>“%1” does not have %2.</source>
        <translation>“%1” não tem %2.</translation>
    </message>
    <message>
        <source>Fail a component to see both alternatives without it.</source>
        <translation>Faça falhar um componente para ver as duas alternativas sem ele.</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Por quê?</translation>
    </message>
    <message>
        <source>See why %1 gets worse</source>
        <translation>Ver por que %1 piora</translation>
    </message>
    <message>
        <source>Describe…</source>
        <translation>Descrever…</translation>
    </message>
    <message>
        <source>Give the scenario a description in your own words</source>
        <translation>Descrever o cenário com palavras suas</translation>
    </message>
    <message>
        <source>This is the reference.</source>
        <translation>Esta é a referência.</translation>
    </message>
    <message>
        <source>Whose traffic?</source>
        <translation>Tráfego de quem?</translation>
    </message>
    <message>
        <source>See whose traffic came to or left %1</source>
        <translation>Ver de quem é o tráfego que entrou ou saiu de %1</translation>
    </message>
    <message>
        <source>Add a path</source>
        <translation>Adicionar um caminho</translation>
    </message>
    <message>
        <source>Add a path: a, b</source>
        <translation>Adicionar um caminho: a, b</translation>
    </message>
    <message>
        <source>all of these</source>
        <translation>todos estes</translation>
    </message>
    <message>
        <source>%1 of these %2</source>
        <translation>%1 destes %2</translation>
    </message>
    <message>
        <source>Protect</source>
        <translation>Proteger</translation>
    </message>
    <message>
        <source>Its kind&apos;s price, from the catalogue.</source>
        <translation>O preço do seu tipo, no catálogo.</translation>
    </message>
    <message>
        <source>Restore the built-in failure data</source>
        <translation>Restaurar os dados de falha originais</translation>
    </message>
    <message>
        <source>Catalogue of failure rates and prices</source>
        <translation>Catálogo de falhas e preços</translation>
    </message>
    <message>
        <source>Without load periods, the year is taken as 500 h at the busy hour&apos;s traffic, 3,000 h at 0.65 of it and 5,260 h at 0.15. Add rows to give your own.</source>
        <translation>Sem períodos de carga, supõe-se um ano com 500 h ao tráfego da hora de pico, 3000 h a 0,65 dele e 5260 h a 0,15. Adicione linhas para indicar os seus.</translation>
    </message>
    <message>
        <source>New components start with these failure data. The prices hold for all that have none of their own.</source>
        <translation>Os novos componentes começam com estes dados de falha. Os preços valem para todos os que não têm preço próprio.</translation>
    </message>
    <message>
        <source>Size links</source>
        <translation>Dimensionar enlaces</translation>
    </message>
    <message>
        <source>Each link gets the capacity for its working paths, backups and spares, and for the connections that are restored over it.</source>
        <translation>Cada enlace recebe a capacidade para os seus caminhos de trabalho e de proteção, a sua reserva e as conexões restauradas por ele.</translation>
    </message>
    <message>
        <source>Any one failure</source>
        <translation>Qualquer falha isolada</translation>
    </message>
    <message>
        <source>Any two failures</source>
        <translation>Quaisquer duas falhas</translation>
    </message>
    <message>
        <source>Never lower a capacity</source>
        <translation>Nunca baixar uma capacidade</translation>
    </message>
    <message>
        <source>Restore after</source>
        <translation>Restaurar após</translation>
    </message>
    <message>
        <source>Each connection takes the shortest path or, with a diverse backup, the pair of paths of least total length, over the links that have room. Spare capacity is sized to survive any one failure.</source>
        <translation>Cada conexão usa o caminho mais curto ou, com proteção disjunta, o par de caminhos de menor comprimento total, pelos enlaces com capacidade livre. A reserva é dimensionada para resistir a qualquer falha isolada.</translation>
    </message>
    <message>
        <source>%1 hours at %2 (%3)</source>
        <translation>%1 horas a %2 (%3)</translation>
    </message>
    <message>
        <source>A year&apos;s traffic, against the busy hour&apos;s: %1.</source>
        <translation>O tráfego de um ano, em relação ao da hora de pico: %1.</translation>
    </message>
    <message>
        <source>Money a year</source>
        <translation>Custos e perdas anuais</translation>
    </message>
    <message>
        <source>The project names no currency, so sums are in the units of its tariffs. Where it gives no tariff, an hour of one call or channel counts as 1.</source>
        <translation>O projeto não indica uma moeda, por isso os valores estão nas unidades das suas tarifas. Onde não há tarifa, uma hora de uma chamada ou de um canal conta como 1.</translation>
    </message>
    <message>
        <source>What was compared</source>
        <translation>O que foi comparado</translation>
    </message>
    <message>
        <source>What to do first</source>
        <translation>O que fazer primeiro</translation>
    </message>
    <message>
        <source>Top risks</source>
        <translation>Principais riscos</translation>
    </message>
    <message>
        <source>Other results</source>
        <translation>Outros resultados</translation>
    </message>
    <message>
        <source>Main assumptions</source>
        <translation>Principais premissas</translation>
    </message>
    <message>
        <source>Every alternative is analysed in the same way. One is called better only if the difference is beyond the error of the calculation.</source>
        <translation>Todas as alternativas são analisadas da mesma forma. Uma só é dada como melhor se a diferença exceder o erro do cálculo.</translation>
    </message>
    <message>
        <source>Further warnings, which the full report gives: %1.</source>
        <translation>Outros avisos, que constam do relatório completo: %1.</translation>
    </message>
    <message>
        <source>The network loses %1 in revenue.</source>
        <translation>A rede perde %1 de receita.</translation>
    </message>
    <message>
        <source>The network costs %1, and loses %2 in revenue.</source>
        <translation>A rede custa %1 e perde %2 de receita.</translation>
    </message>
    <message>
        <source>The largest single risk is %1: a way around it, or a faster repair, is the first thing to price.</source>
        <translation>O maior risco isolado é %1: um caminho alternativo, ou um reparo mais rápido, é a primeira coisa a orçar.</translation>
    </message>
    <message>
        <source>The failures that cost the most</source>
        <translation>As falhas que mais custam</translation>
    </message>
    <message>
        <source>The failures that lose the most calls</source>
        <translation>As falhas que perdem mais chamadas</translation>
    </message>
    <message>
        <source>The failures that cause the most downtime</source>
        <translation>As falhas que causam mais tempo fora de serviço</translation>
    </message>
    <message>
        <source>The flows that lose most to failures</source>
        <translation>Os fluxos que mais perdem com as falhas</translation>
    </message>
    <message>
        <source>The loss saved is before the move&apos;s own costs.</source>
        <translation>A perda evitada não desconta os custos da própria ação.</translation>
    </message>
    <message>
        <source>&amp;Length</source>
        <translation>E&amp;xtensão</translation>
    </message>
    <message>
        <source>&amp;Author</source>
        <translation>&amp;Autor</translation>
    </message>
    <message>
        <source>R&amp;ecommendation</source>
        <translation>R&amp;ecomendação</translation>
    </message>
    <message>
        <source>C&amp;ontents</source>
        <translation>C&amp;onteúdo</translation>
    </message>
    <message>
        <source>&amp;Map</source>
        <translation>&amp;Mapa</translation>
    </message>
    <message>
        <source>Brief: four pages at most</source>
        <translation>Breve: até quatro páginas</translation>
    </message>
    <message>
        <source>Full</source>
        <translation>Completo</translation>
    </message>
    <message>
        <source>In your own words. The project keeps it.</source>
        <translation>Com suas palavras. Fica salva no projeto.</translation>
    </message>
    <message>
        <source>%1… (shortened)</source>
        <translation>%1… (abreviado)</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Conclusão</translation>
    </message>
    <message>
        <source>What the analysis suggests</source>
        <translation>O que a análise sugere</translation>
    </message>
    <message>
        <source>Add connections or flows to see what a failure does to them.</source>
        <translation>Adicione conexões ou fluxos para ver o efeito de uma falha.</translation>
    </message>
    <message>
        <source>Fibre backbone</source>
        <translation>Rede dorsal de fibra</translation>
    </message>
    <message>
        <source>Protected: %1 of %2.</source>
        <translation>Protegidos: %1 de %2.</translation>
    </message>
    <message>
        <source>Protect a segment</source>
        <translation>Proteger um segmento</translation>
    </message>
    <message>
        <source>%1 gets a detour of its own between two sites of its working path.</source>
        <translation>%1 recebe um desvio próprio entre duas estações do seu caminho de trabalho.</translation>
    </message>
    <message>
        <source>Add a standby</source>
        <translation>Adicionar uma reserva</translation>
    </message>
    <message>
        <source>Adds a twin. All that rests on the component or runs over it then needs one of the two.</source>
        <translation>Adiciona um componente igual. Tudo o que depende dele ou passa por ele fica a precisar de um dos dois.</translation>
    </message>
    <message>
        <source>Add a generator</source>
        <translation>Adicionar um gerador</translation>
    </message>
    <message>
        <source>The site then needs its power feed or its generator.</source>
        <translation>A estação passa a precisar da alimentação elétrica ou do gerador.</translation>
    </message>
    <message>
        <source>Protect the span</source>
        <translation>Proteger o enlace</translation>
    </message>
    <message>
        <source>All that runs over the link switches to a detour when it is cut.</source>
        <translation>Tudo o que passa pelo enlace comuta para um desvio quando ele é cortado.</translation>
    </message>
    <message>
        <source>Add a backup path</source>
        <translation>Adicionar um caminho de proteção</translation>
    </message>
    <message>
        <source>Gives the connection one more dedicated path.</source>
        <translation>Dá à conexão mais um caminho dedicado.</translation>
    </message>
    <message>
        <source>Protect a segment…</source>
        <translation>Proteger um segmento…</translation>
    </message>
    <message>
        <source>Gives a part of the working path a detour.</source>
        <translation>Dá um desvio a uma parte do caminho de trabalho.</translation>
    </message>
    <message>
        <source>Restore when cut</source>
        <translation>Restaurar quando cortada</translation>
    </message>
    <message>
        <source>The connection seeks a new path over free capacity.</source>
        <translation>A conexão procura um novo caminho na capacidade livre.</translation>
    </message>
    <message>
        <source>Double-click a state to see it in What If.</source>
        <translation>Clique duas vezes em um estado para vê-lo em E se.</translation>
    </message>
    <message>
        <source>The analysis to compare by. The default is blocking, or without calls the first that applies; with --json it is always blocking.</source>
        <translation>A análise pela qual comparar. Por omissão é o bloqueio ou, sem chamadas, a primeira que se aplique; com --json é sempre o bloqueio.</translation>
    </message>
    <message>
        <source>The channels of a protected span stand on its own row, not on the links beneath it.</source>
        <translation>Os canais de um enlace protegido estão na sua própria linha, e não nos enlaces que o suportam.</translation>
    </message>
    <message>
        <source>It takes %1 more capital.</source>
        <translation>Exige mais %1 de investimento.</translation>
    </message>
    <message>
        <source>Calls within exchanges that are down lose %1 a year more.</source>
        <translation>As chamadas internas das centrais fora de serviço perdem mais %1 por ano.</translation>
    </message>
    <message>
        <source>Outages are counted only where their causes have repair times.</source>
        <translation>As interrupções só são contadas se as suas causas tiverem tempos de reparação.</translation>
    </message>
    <message>
        <source>The length that it adds.</source>
        <translation>O comprimento que acrescenta.</translation>
    </message>
    <message>
        <source>The plan&apos;s moves in turn. Where the line flattens, more money buys little.</source>
        <translation>As ações do plano, por ordem. Onde a linha se achata, gastar mais traz pouco.</translation>
    </message>
    <message>
        <source>What to do after “%1”</source>
        <translation>O que fazer depois de “%1”</translation>
    </message>
    <message>
        <source>restoration whose capacity is not counted, as some links have none set</source>
        <translation>restauração cuja capacidade não é contada, pois alguns enlaces não a têm definida</translation>
    </message>
    <message>
        <source>channel-kilometres</source>
        <translation>canais-quilômetro</translation>
    </message>
    <message>
        <source>Connections that one failure between their end sites can put out: %1 of %2.</source>
        <translation>Conexões que uma só falha entre as suas estações terminais pode cortar: %1 de %2.</translation>
    </message>
    <message>
        <source>Cut next by any one of</source>
        <translation>Cortada a seguir por qualquer de</translation>
    </message>
    <message>
        <source>Links without a capacity are taken to have room for it.</source>
        <translation>Supõe-se que os enlaces sem capacidade definida têm espaço para ela.</translation>
    </message>
    <message>
        <source>On average, a channel is out of service for %1 minutes a year. Connections with no backup or restoration of their own: %2 of %3.</source>
        <translation>Em média, um canal fica fora de serviço %1 minutos por ano. Conexões sem proteção nem restauração próprias: %2 de %3.</translation>
    </message>
    <message>
        <source>Traffic grows by %1 a year.</source>
        <translation>O tráfego cresce %1 por ano.</translation>
    </message>
    <message>
        <source>How much less the network would lose. It is negative for circuits that are given up.</source>
        <translation>Quanto a rede perderia a menos. É negativa para os circuitos que são retirados.</translation>
    </message>
    <message>
        <source>Loss today</source>
        <translation>Perda atual</translation>
    </message>
    <message>
        <source>These results have no map.</source>
        <translation>Estes resultados não têm mapa.</translation>
    </message>
    <message>
        <source>The name “%1” must end in .xlsx, .csv, .tsv, .geojson or .kml.</source>
        <translation>O nome “%1” tem de terminar em .xlsx, .csv, .tsv, .geojson ou .kml.</translation>
    </message>
    <message>
        <source>--layer is for .geojson and .kml files, and --table for the others.</source>
        <translation>--layer é para arquivos .geojson e .kml, e --table para os outros.</translation>
    </message>
    <message>
        <source>Write a project, or its results, as a workbook, a table or a map.</source>
        <translation>Escreve um projeto, ou os seus resultados, como pasta de trabalho, tabela ou mapa.</translation>
    </message>
    <message>
        <source>The .xlsx, .csv, .tsv, .geojson or .kml file to write.</source>
        <translation>O arquivo .xlsx, .csv, .tsv, .geojson ou .kml a escrever.</translation>
    </message>
    <message>
        <source>Write this map of the results. An unknown key lists those that there are.</source>
        <translation>Escreve este mapa dos resultados. Uma chave desconhecida lista os que existem.</translation>
    </message>
    <message>
        <source>Give two of %1, and the third is worked out.</source>
        <translation>Indique dois de %1, e o terceiro é calculado.</translation>
    </message>
    <message>
        <source>Work out one group&apos;s circuits, blocking or traffic from the other two, and its bandwidth.</source>
        <translation>Calcular os circuitos, o bloqueio ou o tráfego de um feixe a partir dos outros dois, e a sua largura de banda.</translation>
    </message>
    <message>
        <source>The busy-hour traffic offered, without retries.</source>
        <translation>O tráfego oferecido na hora de pico, sem novas tentativas.</translation>
    </message>
    <message>
        <source>The circuits, or sessions, of the group.</source>
        <translation>Os circuitos, ou sessões, do feixe.</translation>
    </message>
    <message>
        <source>The chance that an attempt fails: 0.01 is 1%.</source>
        <translation>A probabilidade de uma tentativa falhar: 0.01 é 1%.</translation>
    </message>
    <message>
        <source>The share of blocked attempts that are made again. The default is 0.</source>
        <translation>A fração das tentativas bloqueadas que são repetidas. Por padrão, 0.</translation>
    </message>
    <message>
        <source>The milliseconds of speech in a packet. The default is 20.</source>
        <translation>Os milissegundos de voz em cada pacote. Por padrão, 20.</translation>
    </message>
    <message>
        <source>--bridge: no near miss starts at “%1”. Import without it to list them.</source>
        <translation>--bridge: nenhuma quase ligação começa em “%1”. Importe sem esta opção para as listar.</translation>
    </message>
    <message>
        <source>A wider --snap-m joins near misses, and --bridge those that it names.</source>
        <translation>Um --snap-m maior une as quase ligações, e --bridge as que indicar.</translation>
    </message>
    <message>
        <source>These are call records. Use “measure PROJECT --records FILE”.</source>
        <translation>São registros de chamadas. Use “measure PROJETO --records ARQUIVO”.</translation>
    </message>
    <message>
        <source>Make a project from maps, topologies or spreadsheets: KML, GeoJSON, shapefiles, SNDlib, GML, CSV, xlsx and more.</source>
        <translation>Cria um projeto a partir de mapas, topologias ou planilhas: KML, GeoJSON, shapefiles, SNDlib, GML, CSV, xlsx e outros.</translation>
    </message>
    <message>
        <source>More files, which are imported together with the first.</source>
        <translation>Mais arquivos, que são importados com o primeiro.</translation>
    </message>
    <message>
        <source>Join a map&apos;s lines and points that are this near each other. The default is 200.</source>
        <translation>Une as linhas e os pontos de um mapa que estejam a esta distância. O padrão é 200.</translation>
    </message>
    <message>
        <source>Close the near misses at these sites with a straight line.</source>
        <translation>Fecha com uma linha reta as quase ligações nestas estações.</translation>
    </message>
    <message>
        <source>--columns: “%1” is not a column, “=” and one of %2.</source>
        <translation>--columns: “%1” não é uma coluna, “=” e um de %2.</translation>
    </message>
    <message>
        <source>“%1” is given twice, and its calls would count twice.</source>
        <translation>“%1” foi indicado duas vezes, e as suas chamadas contariam em dobro.</translation>
    </message>
    <message>
        <source>--columns: no column has the header, letter or number “%1”.</source>
        <translation>--columns: nenhuma coluna tem o cabeçalho, a letra ou o número “%1”.</translation>
    </message>
    <message>
        <source>Say which it is with --dates day-first or --dates month-first.</source>
        <translation>Indique qual é com --dates day-first ou --dates month-first.</translation>
    </message>
    <message>
        <source>Say what the columns hold, as in --columns A=start,B=duration,C=caller,D=callee,E=result.</source>
        <translation>Indique o que as colunas contêm, como em --columns A=start,B=duration,C=caller,D=callee,E=result.</translation>
    </message>
    <message>
        <source>--congestion lists more results that mean congestion.</source>
        <translation>--congestion indica mais resultados que significam congestionamento.</translation>
    </message>
    <message>
        <source>--duration-unit gives the unit of the durations.</source>
        <translation>--duration-unit indica a unidade das durações.</translation>
    </message>
    <message>
        <source>--utc-offset gives the busy hour by the local clock.</source>
        <translation>--utc-offset dá a hora de pico pela hora local.</translation>
    </message>
    <message>
        <source>Nothing was written, as no call belongs to a flow or an exchange.</source>
        <translation>Nada foi gravado, pois nenhuma chamada pertence a um fluxo ou a uma central.</translation>
    </message>
    <message>
        <source>Measure the busy hour, each flow&apos;s traffic and the year&apos;s load periods from call records.</source>
        <translation>Medir a hora de pico, o tráfego de cada fluxo e os períodos de carga do ano a partir de registros de chamadas.</translation>
    </message>
    <message>
        <source>Call records, as CSV or xlsx, or as Asterisk and FreeSWITCH write them.</source>
        <translation>Registros de chamadas, em CSV ou xlsx, ou como o Asterisk e o FreeSWITCH os escrevem.</translation>
    </message>
    <message>
        <source>Write the project with the measured traffic and load periods.</source>
        <translation>Gravar o projeto com o tráfego e os períodos de carga medidos.</translation>
    </message>
    <message>
        <source>How to read dates such as 03/04/2025, if the records do not tell.</source>
        <translation>Como ler datas como 03/04/2025, se os registros não o revelarem.</translation>
    </message>
    <message>
        <source>What columns hold, by header, letter or number, such as “Setup=start,D=caller”. An empty key leaves one out.</source>
        <translation>O que as colunas contêm, por cabeçalho, letra ou número, como “Setup=start,D=caller”. Uma chave vazia omite a coluna.</translation>
    </message>
    <message>
        <source>The unit of durations that are bare numbers. The default is the header&apos;s, or else seconds.</source>
        <translation>A unidade das durações que são só números. Por padrão, a do cabeçalho, ou então segundos.</translation>
    </message>
    <message>
        <source>Convert times that give their zone, or count from 1970, to this clock.</source>
        <translation>Converter para este fuso as horas que indicam o seu, ou que contam desde 1970.</translation>
    </message>
    <message>
        <source>More results that mean congestion, such as “FAILED,480”.</source>
        <translation>Outros códigos de congestionamento, como “FAILED,480”.</translation>
    </message>
    <message>
        <source>Find the ducts that run together, and the diverse paths that they join.</source>
        <translation>Encontra as galerias que seguem juntas e os caminhos diversos que elas unem.</translation>
    </message>
    <message>
        <source>Callers who try again add to the attempts as if they waited long (extended Erlang B); only simulation takes their real wait. Blocking counts attempts, and losses count the callers who give up.</source>
        <translation>Quem volta a tentar soma-se às tentativas como se esperasse muito (Erlang B estendido); só a simulação usa a espera real. O bloqueio conta as tentativas, e as perdas contam quem desiste.</translation>
    </message>
    <message>
        <source>Blocked calls do not try again.</source>
        <translation>As chamadas bloqueadas não voltam a tentar.</translation>
    </message>
    <message>
        <source>Each state&apos;s blocking comes from a reduced-load fixed point, solved to a tolerance of %1. All traffic is taken as Poisson and trunk groups as independent.</source>
        <translation>O bloqueio de cada estado resulta de um ponto fixo de carga reduzida, resolvido com tolerância %1. Todo o tráfego é tratado como de Poisson, e os feixes como independentes.</translation>
    </message>
    <message>
        <source>Each state&apos;s blocking comes from a two-moment model with load approximation %1, solved to a tolerance of %2. Fresh traffic is Poisson; overflow has a mean and a variance, and meets each trunk group through Wilkinson&apos;s equivalent random method. Groups are taken as independent.</source>
        <translation>O bloqueio de cada estado resulta de um modelo de dois momentos com a aproximação de carga %1, resolvido com tolerância %2. O tráfego novo é de Poisson; o de transbordo tem média e variância, e é oferecido a cada feixe pelo método do equivalente aleatório de Wilkinson. Os feixes são tratados como independentes.</translation>
    </message>
    <message>
        <source>Give up</source>
        <translation>Desistem</translation>
    </message>
    <message>
        <source>The share of callers who never get through. Blocking counts every attempt, but only these callers lose traffic and revenue.</source>
        <translation>A fração dos usuários que nunca conseguem ligar. O bloqueio conta todas as tentativas, mas só estes fazem perder tráfego e receita.</translation>
    </message>
    <message>
        <source>The share of its calls that the route they try first does not carry.</source>
        <translation>A fração das suas chamadas que a rota tentada em primeiro lugar não escoa.</translation>
    </message>
    <message>
        <source>%1 runs out of sessions: its limit of %2 refuses %3 of the calls that reach it.</source>
        <translation>%1 fica sem sessões: o seu limite de %2 recusa %3 das chamadas que lá chegam.</translation>
    </message>
    <message>
        <source>A session limit has no bundles. Its sessions are lost only with its exchange.</source>
        <translation>Um limite de sessões não tem subfeixes. As suas sessões só se perdem com a sua central.</translation>
    </message>
    <message>
        <source>The change comes from how its calls are shared among its routes.</source>
        <translation>A mudança vem do modo como as suas chamadas se repartem pelas rotas.</translation>
    </message>
    <message>
        <source>Its sessions go from %1 to %2.</source>
        <translation>As suas sessões passam de %1 para %2.</translation>
    </message>
    <message>
        <source>%1 (sessions)</source>
        <translation>%1 (sessões)</translation>
    </message>
    <message>
        <source>the session limit of %1</source>
        <translation>o limite de sessões de %1</translation>
    </message>
    <message>
        <source>A trunk group, or the session limit of an exchange, whose sessions count as its circuits.</source>
        <translation>Um feixe, ou o limite de sessões de uma central, cujas sessões contam como circuitos.</translation>
    </message>
    <message>
        <source>It is damaged or cut short at byte %1.</source>
        <translation>Está danificado ou truncado no byte %1.</translation>
    </message>
    <message>
        <source>Its index, the .shx file, is damaged or cut short.</source>
        <translation>O seu índice, o arquivo .shx, está danificado ou truncado.</translation>
    </message>
    <message>
        <source>It has no column “%1”.</source>
        <translation>Não tem a coluna “%1”.</translation>
    </message>
    <message>
        <source>A world file holds six numbers, one on each line.</source>
        <translation>Um arquivo de georreferenciação contém seis números, um em cada linha.</translation>
    </message>
    <message>
        <source>It gives the picture no width or no height.</source>
        <translation>Deixa a imagem sem largura ou sem altura.</translation>
    </message>
    <message>
        <source>The map has more than the limit of %1 points. Simplify its lines in a GIS, or import a part of it.</source>
        <translation>O mapa excede o limite de %1 pontos. Simplifique as linhas num SIG, ou importe uma parte.</translation>
    </message>
    <message>
        <source>its coordinates are not pairs of numbers</source>
        <translation>as suas coordenadas não são pares de números</translation>
    </message>
    <message>
        <source>its point %1 is off the globe</source>
        <translation>o seu ponto %1 está fora do globo</translation>
    </message>
    <message>
        <source>“%1” is at %2, which is no longitude and latitude, and the file names no projection. Export it from a GIS in WGS 84 (EPSG:4326), or keep a shapefile&apos;s .prj file beside it.</source>
        <translation>“%1” está em %2, que não é uma longitude e latitude, e o arquivo não indica a projeção. Exporte-o de um SIG em WGS 84 (EPSG:4326), ou mantenha o arquivo .prj junto do shapefile.</translation>
    </message>
    <message>
        <source>“%1” is at %2, so the whole file was read as latitude first and longitude second.</source>
        <translation>“%1” está em %2, por isso todo o arquivo foi lido com a latitude antes da longitude.</translation>
    </message>
    <message>
        <source>its line has only one point</source>
        <translation>a sua linha tem só um ponto</translation>
    </message>
    <message>
        <source>“%1” was left out: %2.</source>
        <translation>“%1” ficou de fora: %2.</translation>
    </message>
    <message>
        <source>These have broken geometry too, and were left out: %1.</source>
        <translation>Estes também têm a geometria danificada, e ficaram de fora: %1.</translation>
    </message>
    <message>
        <source>These have no geometry, and were left out: %1.</source>
        <translation>Estes não têm geometria, e ficaram de fora: %1.</translation>
    </message>
    <message>
        <source>The file says that these are not in service, but they were read like the rest: %1.</source>
        <translation>O arquivo diz que estes não estão em serviço, mas foram lidos como os outros: %1.</translation>
    </message>
    <message>
        <source>The GDAL that is installed lacks the function %1.</source>
        <translation>O GDAL instalado não tem a função %1.</translation>
    </message>
    <message>
        <source>Reading %1 needs GDAL, which is not installed. On Debian: %2</source>
        <translation>Para ler %1 é preciso o GDAL, que não está instalado. No Debian: %2</translation>
    </message>
    <message>
        <source>The file cannot be read as %1: it is damaged, or has a password.</source>
        <translation>O arquivo não pode ser lido como %1: está danificado, ou tem senha.</translation>
    </message>
    <message>
        <source>The coordinates were turned from %1 into degrees.</source>
        <translation>As coordenadas foram convertidas de %1 para graus.</translation>
    </message>
    <message>
        <source>its coordinates lie outside the projection %1</source>
        <translation>as suas coordenadas estão fora da projeção %1</translation>
    </message>
    <message>
        <source>its geometry is damaged (%1)</source>
        <translation>a sua geometria está danificada (%1)</translation>
    </message>
    <message>
        <source>Tables without geometry were left out: %1.</source>
        <translation>As tabelas sem geometria ficaram de fora: %1.</translation>
    </message>
    <message>
        <source>The file names no known projection, so it was read as longitude and latitude.</source>
        <translation>O arquivo não indica uma projeção conhecida, por isso foi lido como longitude e latitude.</translation>
    </message>
    <message>
        <source>The projection “%1” is unknown. Export the file from a GIS in WGS 84 (EPSG:4326).</source>
        <translation>A projeção “%1” é desconhecida. Exporte o arquivo de um SIG em WGS 84 (EPSG:4326).</translation>
    </message>
    <message>
        <source>The shapefile&apos;s .dbf file is missing, and with it all the names.</source>
        <translation>Falta o arquivo .dbf do shapefile, e com ele todos os nomes.</translation>
    </message>
    <message>
        <source>This is not a map in KML, KMZ, GeoJSON, a shapefile or a GeoPackage.</source>
        <translation>Isto não é um mapa em KML, KMZ, GeoJSON, shapefile ou GeoPackage.</translation>
    </message>
    <message>
        <source>its geometry is of the unknown type “%1”</source>
        <translation>a sua geometria é do tipo desconhecido “%1”</translation>
    </message>
    <message>
        <source>Lines name these as their ends, but no point is called so. They were joined by where they end: %1.</source>
        <translation>Há linhas que indicam estes extremos, mas nenhum ponto tem esse nome. Foram unidas pelo lugar onde terminam: %1.</translation>
    </message>
    <message>
        <source>Lines name these as their ends, but stop over %1 km from them. They were joined as named: %2.</source>
        <translation>Há linhas que indicam estes extremos, mas terminam a mais de %1 km deles. Foram unidas como indicado: %2.</translation>
    </message>
    <message>
        <source>These have neither a line nor two known ends, and were left out: %1.</source>
        <translation>Estes não têm linha nem dois extremos conhecidos, e ficaram de fora: %1.</translation>
    </message>
    <message>
        <source>Lines of no length were left out: %1.</source>
        <translation>As linhas sem comprimento ficaram de fora: %1.</translation>
    </message>
    <message>
        <source>Lines that repeat another point for point were left out: %1.</source>
        <translation>As linhas que repetem outra ponto por ponto ficaram de fora: %1.</translation>
    </message>
    <message>
        <source>Points in the same place became one site: %1.</source>
        <translation>Os pontos no mesmo lugar tornaram-se uma só estação: %1.</translation>
    </message>
    <message>
        <source>Links to other files are never followed. Save what they show as KML, and import that too: %1.</source>
        <translation>Os links para outros arquivos nunca são seguidos. Salve o que mostram como KML, e importe-o também: %1.</translation>
    </message>
    <message>
        <source>These pictures were left out: %1.</source>
        <translation>Estas imagens ficaram de fora: %1.</translation>
    </message>
    <message>
        <source>The archive or workbook is damaged or has a password.</source>
        <translation>O arquivo compactado ou pasta de trabalho está danificado ou tem senha.</translation>
    </message>
    <message>
        <source>Archives inside the archive were left out: %1.</source>
        <translation>Os arquivos compactados dentro de outro ficaram de fora: %1.</translation>
    </message>
    <message>
        <source>its coordinates were cut off where the spreadsheet&apos;s cell ends</source>
        <translation>as suas coordenadas foram cortadas no fim da célula da planilha</translation>
    </message>
    <message>
        <source>Export its points and lines from a GIS as GeoJSON or KML.</source>
        <translation>Exporte os seus pontos e linhas de um SIG como GeoJSON ou KML.</translation>
    </message>
    <message>
        <source>This XML file is of the kind “%1”, not KML, SNDlib, GraphML or Net2Plan.</source>
        <translation>Este arquivo XML é do tipo “%1”, e não KML, SNDlib, GraphML ou Net2Plan.</translation>
    </message>
    <message>
        <source>This JSON file is not a Trunkline project, GeoJSON, a GNPy network or a node-link graph, which has the lists “nodes” and “links”.</source>
        <translation>Este arquivo JSON não é um projeto do Trunkline, GeoJSON, uma rede do GNPy nem um grafo node-link, que tem as listas “nodes” e “links”.</translation>
    </message>
    <message>
        <source>The map has more than the limit of %1 networks.</source>
        <translation>O mapa excede o limite de %1 redes.</translation>
    </message>
    <message>
        <source>Polygons are neither sites nor ducts, and were left out: %1.</source>
        <translation>Os polígonos não são estações nem galerias, e ficaram de fora: %1.</translation>
    </message>
    <message>
        <source>The map has no lines, so it gives no ducts. If another file has them, import the two together. Its points are: %1.</source>
        <translation>O mapa não tem linhas, por isso não dá galerias. Se estiverem em outro arquivo, importe os dois juntos. Os seus pontos são: %1.</translation>
    </message>
    <message>
        <source>The points, such as “%1”, lie far from the lines. Either they or the lines seem to have latitude and longitude the wrong way round.</source>
        <translation>Os pontos, como “%1”, estão longe das linhas. Ou eles ou as linhas parecem ter a latitude e a longitude trocadas.</translation>
    </message>
    <message>
        <source>To fit in a project, the shapes were simplified to within %1 m. Lengths are as drawn.</source>
        <translation>Para caberem num projeto, os traçados foram simplificados com uma tolerância de %1 m. Os comprimentos são os desenhados.</translation>
    </message>
    <message>
        <source>No ducts join the parts that hold these sites to the main network: %1.</source>
        <translation>Nenhuma galeria une à rede principal as partes que contêm estas estações: %1.</translation>
    </message>
    <message>
        <source>Not joined: %1.</source>
        <translation>Não unido: %1.</translation>
    </message>
    <message>
        <source>Near misses that are wider still: %1.</source>
        <translation>Quase ligações ainda mais largas: %1.</translation>
    </message>
    <message>
        <source>Lines that end in the open were given these sites: %1.</source>
        <translation>As linhas com extremos soltos receberam estas estações: %1.</translation>
    </message>
    <message>
        <source>“%1” is %2 m from “%3”</source>
        <translation>“%1” está a %2 m de “%3”</translation>
    </message>
    <message>
        <source>“%1” is %2 km from “%3”</source>
        <translation>“%1” está a %2 km de “%3”</translation>
    </message>
    <message>
        <source>The map has no lines or points to import.</source>
        <translation>O mapa não tem linhas nem pontos para importar.</translation>
    </message>
    <message>
        <source>These lie within the joining distance of the project&apos;s sites, and were taken for them: %1.</source>
        <translation>Estas estão dentro da distância de união de estações do projeto, e foram tomadas por elas: %1.</translation>
    </message>
    <message>
        <source>The project has others of the same names elsewhere, so these were renamed: %1.</source>
        <translation>O projeto tem outras com os mesmos nomes em outro lugar, por isso estas mudaram de nome: %1.</translation>
    </message>
    <message>
        <source>A duct joins two sites, so closed rings were given these: %1.</source>
        <translation>Uma galeria une duas estações, por isso os anéis fechados receberam estas: %1.</translation>
    </message>
    <message>
        <source>These straight ducts were added between the networks: %1.</source>
        <translation>Estas galerias retas foram acrescentadas entre as redes: %1.</translation>
    </message>
    <message>
        <source>“%1” is %2 km long, and its shape is %3 km. Check the units of lengths and coordinates. Far from the length of their shapes: %4.</source>
        <translation>“%1” tem %2 km, e o seu traçado tem %3 km. Verifique as unidades dos comprimentos e das coordenadas. Longe do comprimento dos seus traçados: %4.</translation>
    </message>
    <message>
        <source>Nothing on this map has a longitude and a latitude.</source>
        <translation>Nada neste mapa tem longitude e latitude.</translation>
    </message>
    <message>
        <source>Left out, for want of a longitude and a latitude: %1.</source>
        <translation>Ficou de fora, por falta de longitude e latitude: %1.</translation>
    </message>
    <message>
        <source>GeoJSON and KML hold longitudes and latitudes, and this project&apos;s positions are in km or pixels. Export a picture or a workbook instead.</source>
        <translation>O GeoJSON e o KML guardam longitudes e latitudes, e as posições deste projeto estão em km ou pixels. Exporte antes uma imagem ou uma pasta de trabalho.</translation>
    </message>
    <message>
        <source>Point %1: %2</source>
        <translation>Ponto %1: %2</translation>
    </message>
    <message>
        <source>No call starts on a Monday to Friday, so the busy hour is that of the weekend.</source>
        <translation>Nenhuma chamada começa de segunda a sexta, por isso a hora de pico é a do fim de semana.</translation>
    </message>
    <message>
        <source>Some weekdays have under a third of the usual calls, and lower the mean: %1. If they are holidays or incomplete, take them out of the records.</source>
        <translation>Alguns dias úteis têm menos de um terço das chamadas habituais e baixam a média: %1. Se forem feriados ou estiverem incompletos, retire-os dos registros.</translation>
    </message>
    <message>
        <source>The row has too few cells</source>
        <translation>A linha tem células a menos</translation>
    </message>
    <message>
        <source>The row has more cells than the others</source>
        <translation>A linha tem mais células do que as outras</translation>
    </message>
    <message>
        <source>The start is blank</source>
        <translation>O início está em branco</translation>
    </message>
    <message>
        <source>The start is not a date and time from 1990 to 2099</source>
        <translation>O início não é uma data e hora entre 1990 e 2099</translation>
    </message>
    <message>
        <source>Day and month are not in the order of the other rows</source>
        <translation>O dia e o mês não estão na ordem das outras linhas</translation>
    </message>
    <message>
        <source>The duration is blank</source>
        <translation>A duração está em branco</translation>
    </message>
    <message>
        <source>The duration is not a span of time</source>
        <translation>A duração não é um intervalo de tempo</translation>
    </message>
    <message>
        <source>The end is not a date or time</source>
        <translation>O fim não é uma data nem uma hora</translation>
    </message>
    <message>
        <source>The call ends before it starts</source>
        <translation>A chamada termina antes de começar</translation>
    </message>
    <message>
        <source>The call lasts more than %1 hours</source>
        <translation>A chamada dura mais de %1 horas</translation>
    </message>
    <message>
        <source>The date is months away from those of the other calls</source>
        <translation>A data fica a meses das datas das outras chamadas</translation>
    </message>
    <message>
        <source>The calls belong to more than the limit of %1 flows.</source>
        <translation>As chamadas pertencem a mais do que o limite de %1 fluxos.</translation>
    </message>
    <message>
        <source>Several flows go from %1 to %2. All those calls were given to %3.</source>
        <translation>Há vários fluxos de %1 para %2. Todas essas chamadas foram atribuídas a %3.</translation>
    </message>
    <message>
        <source>Finding whether the day or the month comes first</source>
        <translation>Determinando se vem primeiro o dia ou o mês</translation>
    </message>
    <message>
        <source>Day and month could be swapped: one date may be %1 or %2.</source>
        <translation>O dia e o mês podem estar trocados: uma das datas pode ser %1 ou %2.</translation>
    </message>
    <message>
        <source>Within %1</source>
        <translation>Dentro de %1</translation>
    </message>
    <message>
        <source>%1 (new)</source>
        <translation>%1 (novo)</translation>
    </message>
    <message>
        <source>The day&apos;s curve</source>
        <translation>A curva do dia</translation>
    </message>
    <message>
        <source>Time of day (h)</source>
        <translation>Hora do dia (h)</translation>
    </message>
    <message>
        <source>Offered traffic (E)</source>
        <translation>Tráfego oferecido (E)</translation>
    </message>
    <message>
        <source>The mean traffic in the hour around each time of day.</source>
        <translation>O tráfego médio na hora centrada em cada momento do dia.</translation>
    </message>
    <message>
        <source>Monday to Friday</source>
        <translation>Segunda a sexta</translation>
    </message>
    <message>
        <source>Saturday and Sunday</source>
        <translation>Sábado e domingo</translation>
    </message>
    <message>
        <source>Matched no exchange</source>
        <translation>Sem central correspondente</translation>
    </message>
    <message>
        <source>Busy hour</source>
        <translation>Hora de pico</translation>
    </message>
    <message>
        <source>Measured flows</source>
        <translation>Fluxos medidos</translation>
    </message>
    <message>
        <source>No call has both its ends at an exchange. Give the exchanges their prefixes.</source>
        <translation>Nenhuma chamada tem os dois extremos em centrais. Dê às centrais os seus prefixos.</translation>
    </message>
    <message>
        <source>A flow, or the calls within one exchange.</source>
        <translation>Um fluxo, ou as chamadas dentro de uma central.</translation>
    </message>
    <message>
        <source>In the network&apos;s busy hour, with ringing and with the attempts that met congestion.</source>
        <translation>Na hora de pico da rede, com o toque e com as tentativas que encontraram congestionamento.</translation>
    </message>
    <message>
        <source>The mean duration of its records that met no congestion, answered or not.</source>
        <translation>A duração média das suas chamadas sem congestionamento, atendidas ou não.</translation>
    </message>
    <message>
        <source>Attempts in the network&apos;s busy hour.</source>
        <translation>Tentativas na hora de pico da rede.</translation>
    </message>
    <message>
        <source>Measured blocking</source>
        <translation>Bloqueio medido</translation>
    </message>
    <message>
        <source>The share of its attempts in the network&apos;s busy hour that met congestion.</source>
        <translation>A fração das suas tentativas na hora de pico da rede que encontrou congestionamento.</translation>
    </message>
    <message>
        <source>Modelled blocking</source>
        <translation>Bloqueio do modelo</translation>
    </message>
    <message>
        <source>Own busy hour</source>
        <translation>Hora de pico própria</translation>
    </message>
    <message>
        <source>The start of the hour in which it is busiest.</source>
        <translation>O início da hora em que tem mais tráfego.</translation>
    </message>
    <message>
        <source>Offered then</source>
        <translation>Oferecido nessa hora</translation>
    </message>
    <message>
        <source>Its traffic in its own busy hour.</source>
        <translation>O seu tráfego na sua própria hora de pico.</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Registros</translation>
    </message>
    <message>
        <source>Its records, at any time of any day.</source>
        <translation>Os seus registros, a qualquer hora de qualquer dia.</translation>
    </message>
    <message>
        <source>Measured against modelled blocking</source>
        <translation>Bloqueio medido e bloqueio do modelo</translation>
    </message>
    <message>
        <source>Hours of the week that have about the same load.</source>
        <translation>Horas da semana com carga semelhante.</translation>
    </message>
    <message>
        <source>In a year of weeks like the mean one in the records.</source>
        <translation>Em um ano de semanas iguais à semana média dos registros.</translation>
    </message>
    <message>
        <source>Its mean traffic, as a multiple of the busy hour&apos;s.</source>
        <translation>O seu tráfego médio, como múltiplo do da hora de pico.</translation>
    </message>
    <message>
        <source>A year like the records, with its nights and weekends, offers %1 erlang-hours. These periods give the same.</source>
        <translation>Um ano como o dos registros, com noites e fins de semana, oferece %1 erlang-horas. Estes períodos dão o mesmo.</translation>
    </message>
    <message>
        <source>Flows that peak at another hour get their own traffic in each period: %1.</source>
        <translation>Os fluxos com o máximo a outra hora recebem o seu próprio tráfego em cada período: %1.</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Ano</translation>
    </message>
    <message>
        <source>Starts with</source>
        <translation>Começa por</translation>
    </message>
    <message>
        <source>The start of a number or a name. No whole number is shown.</source>
        <translation>O início de um número ou de um nome. Nenhum número é mostrado por inteiro.</translation>
    </message>
    <message>
        <source>As caller</source>
        <translation>Como origem</translation>
    </message>
    <message>
        <source>The records in which it is the caller.</source>
        <translation>Os registros em que é a origem da chamada.</translation>
    </message>
    <message>
        <source>As callee</source>
        <translation>Como destino</translation>
    </message>
    <message>
        <source>The records in which it is the callee.</source>
        <translation>Os registros em que é o destino da chamada.</translation>
    </message>
    <message>
        <source>Unreadable rows</source>
        <translation>Linhas ilegíveis</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Arquivo</translation>
    </message>
    <message>
        <source>The file of records that has them.</source>
        <translation>O arquivo de registros em que estão.</translation>
    </message>
    <message>
        <source>Why they were left out.</source>
        <translation>Por que foram omitidas.</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Linhas</translation>
    </message>
    <message>
        <source>Where the first of them are in the file.</source>
        <translation>Onde estão as primeiras no arquivo.</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Número de linhas</translation>
    </message>
    <message>
        <source>How many were left out for that cause.</source>
        <translation>Quantas foram omitidas por essa causa.</translation>
    </message>
    <message>
        <source>Blank or very short</source>
        <translation>Em branco ou muito curto</translation>
    </message>
    <message>
        <source>Records: %1, from %2 to %3.</source>
        <translation>Registros: %1, de %2 a %3.</translation>
    </message>
    <message>
        <source>The busy hour is %1 to %2, with %3 E offered. Days averaged: %4.</source>
        <translation>A hora de pico vai das %1 às %2, com %3 E oferecidos. Dias na média: %4.</translation>
    </message>
    <message>
        <source>Rows that could not be read, and are left out: %1.</source>
        <translation>Linhas que não puderam ser lidas, e foram omitidas: %1.</translation>
    </message>
    <message>
        <source>Records whose caller or callee matched no exchange, and which are left out: %1, with %2 E in the busy hour.</source>
        <translation>Registros omitidos por a origem ou o destino não corresponder a nenhuma central: %1, com %2 E na hora de pico.</translation>
    </message>
    <message>
        <source>These results do not say whether the call met congestion, and it was taken that it did not: %1.</source>
        <translation>Estes resultados não dizem se a chamada encontrou congestionamento, e admitiu-se que não: %1.</translation>
    </message>
    <message>
        <source>The fitted load periods replace %1, and any traffic that flows gave for those.</source>
        <translation>Os períodos de carga ajustados substituem %1, e o tráfego que os fluxos indicavam para eles.</translation>
    </message>
    <message>
        <source>The records cover no weekend. The load periods take weekends to be as quiet as the hours from midnight to six.</source>
        <translation>Os registros não cobrem nenhum fim de semana. Os períodos de carga supõem fins de semana tão calmos quanto as horas da meia-noite às seis.</translation>
    </message>
    <message>
        <source>New flows with no route, since no trunk groups join their ends: %1.</source>
        <translation>Novos fluxos sem rota, pois não há feixes que liguem os seus extremos: %1.</translation>
    </message>
    <message>
        <source>New flows, each on its shortest route: %1.</source>
        <translation>Novos fluxos, cada um na sua rota mais curta: %1.</translation>
    </message>
    <message>
        <source>Flows with no records keep the traffic that they had: %1.</source>
        <translation>Os fluxos sem registros mantêm o tráfego que tinham: %1.</translation>
    </message>
    <message>
        <source>The project&apos;s subscribers generate traffic as well. If their calls are in the records, they now count twice.</source>
        <translation>Os assinantes do projeto também geram tráfego. Se as suas chamadas estiverem nos registros, passam a contar duas vezes.</translation>
    </message>
    <message>
        <source>Call records need these columns, which were not found: %1.</source>
        <translation>Os registros de chamadas precisam destas colunas, que não foram encontradas: %1.</translation>
    </message>
    <message>
        <source>It holds no call records, and was left out.</source>
        <translation>Não contém registros de chamadas, e ficou de fora.</translation>
    </message>
    <message>
        <source>Rows above the header that were taken for titles: %1.</source>
        <translation>Linhas acima do cabeçalho tomadas como títulos: %1.</translation>
    </message>
    <message>
        <source>No column gives the calls&apos; results, so the traffic is what was carried, without what met congestion.</source>
        <translation>Nenhuma coluna dá o resultado das chamadas, por isso o tráfego é o escoado, sem o que encontrou congestionamento.</translation>
    </message>
    <message>
        <source>The records leave out ringing, so the traffic is a little too low.</source>
        <translation>Os registros omitem o toque, por isso o tráfego fica um pouco abaixo do real.</translation>
    </message>
    <message>
        <source>This is the first of the calls that last over %1 hours (%2 in all). They count in full, though they may be stuck circuits.</source>
        <translation>Esta é a primeira das chamadas com mais de %1 horas (%2 ao todo). Contam por inteiro, embora possam ser circuitos presos.</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, linha %2</translation>
    </message>
    <message>
        <source>Records read: %1</source>
        <translation>Registros lidos: %1</translation>
    </message>
    <message>
        <source>A cell in quotation marks seems to hold whole rows, which were not counted.</source>
        <translation>Uma célula entre aspas parece conter linhas inteiras, que não foram contadas.</translation>
    </message>
    <message>
        <source>No call record could be read.</source>
        <translation>Não foi possível ler nenhum registro de chamada.</translation>
    </message>
    <message>
        <source>%1. Rows like it: %2.</source>
        <translation>%1. Linhas assim: %2.</translation>
    </message>
    <message>
        <source>%1 and %2 both have the prefix “%3”. Its calls were given to %1.</source>
        <translation>%1 e %2 têm ambas o prefixo “%3”. As suas chamadas foram atribuídas a %1.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Start time</source>
        <translation>Hora de início</translation>
    </message>
    <message>
        <source>Answer time</source>
        <translation>Hora de atendimento</translation>
    </message>
    <message>
        <source>End date</source>
        <translation>Data de fim</translation>
    </message>
    <message>
        <source>End time</source>
        <translation>Hora de fim</translation>
    </message>
    <message>
        <source>Talk time</source>
        <translation>Tempo de conversação</translation>
    </message>
    <message>
        <source>Ringing time</source>
        <translation>Tempo de toque</translation>
    </message>
    <message>
        <source>Caller</source>
        <translation>Origem</translation>
    </message>
    <message>
        <source>Callee</source>
        <translation>Destino</translation>
    </message>
    <message>
        <source>Caller&apos;s trunk</source>
        <translation>Feixe de origem</translation>
    </message>
    <message>
        <source>Callee&apos;s trunk</source>
        <translation>Feixe de destino</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Release cause</source>
        <translation>Causa de liberação</translation>
    </message>
    <message>
        <source>Column %1 gives no unit. By the size of its numbers, they were taken to be in %2.</source>
        <translation>A coluna %1 não indica unidade. Pela grandeza dos números, admitiu-se que estão em %2.</translation>
    </message>
    <message>
        <source>The times are in several zones, and were all converted to UTC%1.</source>
        <translation>As horas estão em vários fusos, e foram todas convertidas para UTC%1.</translation>
    </message>
    <message>
        <source>The times are in UTC, and so is the busy hour.</source>
        <translation>As horas estão em UTC, e a hora de pico também.</translation>
    </message>
    <message>
        <source>%1, sheet “%2”</source>
        <translation>%1, planilha “%2”</translation>
    </message>
    <message>
        <source>“%1” became shorter while it was being read.</source>
        <translation>“%1” ficou mais curto enquanto era lido.</translation>
    </message>
    <message>
        <source>The line is too long to be a call record.</source>
        <translation>A linha é longa demais para ser um registro de chamada.</translation>
    </message>
    <message>
        <source>Weekend peak</source>
        <translation>Pico do fim de semana</translation>
    </message>
    <message>
        <source>Peak of other flows</source>
        <translation>Pico de outros fluxos</translation>
    </message>
    <message>
        <source>Light hours</source>
        <translation>Horas de pouca carga</translation>
    </message>
    <message>
        <source>Call attempts</source>
        <translation>Tentativas de chamada</translation>
    </message>
    <message>
        <source>In the busy hour. With a holding time, they give the traffic.</source>
        <translation>Na hora de pico. Com a duração da chamada, dão o tráfego.</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minutos</translation>
    </message>
    <message>
        <source>Of the calls that were carried in the busy hour.</source>
        <translation>Das chamadas escoadas na hora de pico.</translation>
    </message>
    <message>
        <source>Carried traffic</source>
        <translation>Tráfego escoado</translation>
    </message>
    <message>
        <source>In the busy hour. With the blocking, it gives the traffic offered.</source>
        <translation>Na hora de pico. Com o bloqueio, dá o tráfego oferecido.</translation>
    </message>
    <message>
        <source>Counters were used only in rows that give no offered traffic.</source>
        <translation>Os contadores só foram usados nas linhas que não dão o tráfego oferecido.</translation>
    </message>
    <message>
        <source>By “%1”, this counts more than the busy hour. Give the busy hour&apos;s share of it.</source>
        <translation>A julgar por “%1”, isto conta mais do que a hora de pico. Indique a parte da hora de pico.</translation>
    </message>
    <message>
        <source>“%1” was taken as carried in the busy hour. With no column of blocking, it stands for the traffic offered, which is more if calls were lost.</source>
        <translation>“%1” foi tomado como escoado na hora de pico. Sem coluna de bloqueio, vale como tráfego oferecido, que é maior se houve chamadas perdidas.</translation>
    </message>
    <message>
        <source>The traffic offered was worked out from “%1”, taken as counted in the busy hour.</source>
        <translation>O tráfego oferecido foi calculado a partir de “%1”, tomado como contagem da hora de pico.</translation>
    </message>
    <message>
        <source>“%1” is not in the sheet “%2”, or another cell has already used it.</source>
        <translation>“%1” não está na planilha “%2”, ou já foi usado por outra célula.</translation>
    </message>
    <message>
        <source>The file unzips to more than the limit of %1 MiB.</source>
        <translation>Descompactado, o arquivo excede o limite de %1 MiB.</translation>
    </message>
    <message>
        <source>Only trunk groups and exchanges have a price per circuit or session, so this one is not used.</source>
        <translation>Só os feixes e as centrais têm preço por circuito ou sessão, por isso este não é usado.</translation>
    </message>
    <message>
        <source>Capital per session</source>
        <translation>Investimento por sessão</translation>
    </message>
    <message>
        <source>What each session of its limit costs to buy.</source>
        <translation>Quanto custa comprar cada sessão do seu limite.</translation>
    </message>
    <message>
        <source>Yearly cost per session</source>
        <translation>Custo anual por sessão</translation>
    </message>
    <message>
        <source>What each session of its limit costs a year.</source>
        <translation>Quanto custa por ano cada sessão do seu limite.</translation>
    </message>
    <message>
        <source>For exchanges, it is the price of each session of their limits.</source>
        <translation>Nas centrais, é o preço de cada sessão dos seus limites.</translation>
    </message>
    <message>
        <source>Paths that look diverse, but run together</source>
        <translation>Caminhos que parecem diversos, mas seguem juntos</translation>
    </message>
    <message>
        <source>1 point</source>
        <translation>1 ponto</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 pontos</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Traçado</translation>
    </message>
    <message>
        <source>The points of its route between its two ends. Without any, it follows the ducts beneath it, or runs straight.</source>
        <translation>Os pontos do seu percurso entre os dois extremos. Sem nenhum, segue as galerias em que assenta, ou vai em linha reta.</translation>
    </message>
    <message>
        <source>It has no ends, so its shape is not used.</source>
        <translation>Não tem extremos, por isso o seu traçado não é usado.</translation>
    </message>
    <message>
        <source>Route %1 ends at “%2”, which is none of %3.</source>
        <translation>A rota %1 termina em “%2”, que não é nenhum de %3.</translation>
    </message>
    <message>
        <source>Underlay</source>
        <translation>Mapa de fundo</translation>
    </message>
    <message>
        <source>A picture or GIS file to draw beneath the network. View &gt; Underlay chooses one.</source>
        <translation>Uma imagem ou um arquivo SIG a desenhar sob a rede. Escolha em Exibir &gt; Mapa de fundo.</translation>
    </message>
    <message>
        <source>Underlay&apos;s corners</source>
        <translation>Cantos do fundo</translation>
    </message>
    <message>
        <source>The left, bottom, right and top of the picture, in the project&apos;s coordinates. If blank, its world file places it.</source>
        <translation>Os limites esquerdo, inferior, direito e superior da imagem, nas coordenadas do projeto. Em branco, vale o seu arquivo de georreferenciação.</translation>
    </message>
    <message>
        <source>Underlay&apos;s opacity</source>
        <translation>Opacidade do fundo</translation>
    </message>
    <message>
        <source>From 0, which hides it, to 1.</source>
        <translation>De 0, que o oculta, a 1.</translation>
    </message>
    <message>
        <source>Within</source>
        <translation>Distância</translation>
    </message>
    <message>
        <source>Ducts this close to each other count as running together, so that one cut may take both.</source>
        <translation>As galerias a esta distância ou menos seguem juntas, e um só corte pode atingir ambas.</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>Each point needs an x and a y.</source>
        <translation>Cada ponto precisa de um x e de um y.</translation>
    </message>
    <message>
        <source>Only exchanges switch calls, so its session limit is ignored.</source>
        <translation>Só as centrais comutam chamadas, por isso o seu limite de sessões é ignorado.</translation>
    </message>
    <message>
        <source>Only exchanges switch calls, so its prefixes are ignored.</source>
        <translation>Só as centrais comutam chamadas, por isso os seus prefixos são ignorados.</translation>
    </message>
    <message>
        <source>Its session limit is 0, so it blocks every call. For no limit, leave it blank.</source>
        <translation>O seu limite de sessões é 0, por isso bloqueia todas as chamadas. Para não ter limite, deixe-o em branco.</translation>
    </message>
    <message>
        <source>It is priced by the session and has no session limit, so that price counts for nothing.</source>
        <translation>Tem preço por sessão e não tem limite de sessões, por isso esse preço não conta.</translation>
    </message>
    <message>
        <source>“%1” is also a prefix of “%2”, so call records cannot tell the two apart.</source>
        <translation>“%1” também é prefixo de “%2”, por isso os registros de chamadas não distinguem as duas centrais.</translation>
    </message>
    <message>
        <source>It has more shares (%1) than routes (%2).</source>
        <translation>Tem mais parcelas (%1) do que rotas (%2).</translation>
    </message>
    <message>
        <source>Every share is 0, so no route would be tried first.</source>
        <translation>Todas as parcelas são 0, por isso nenhuma rota seria tentada primeiro.</translation>
    </message>
    <message>
        <source>Only its first route has a share, so all its calls try that one first.</source>
        <translation>Só a primeira rota tem parcela, por isso todas as chamadas a tentam primeiro.</translation>
    </message>
    <message>
        <source>“%1” is where it starts, and cannot also be where it ends.</source>
        <translation>“%1” é a sua origem, e não pode ser também o seu destino.</translation>
    </message>
    <message>
        <source>A packet flow can have only one destination.</source>
        <translation>Um fluxo de pacotes só pode ter um destino.</translation>
    </message>
    <message>
        <source>Packets take the first intact route, so its shares are ignored.</source>
        <translation>Os pacotes seguem a primeira rota intacta, por isso as suas parcelas são ignoradas.</translation>
    </message>
    <message>
        <source>A packet flow has no callers, so its retries are ignored.</source>
        <translation>Um fluxo de pacotes não tem usuários, por isso as novas tentativas são ignoradas.</translation>
    </message>
    <message>
        <source>It is a leg of the multiparty call “%1”, and a leg cannot share load.</source>
        <translation>É um ramo da chamada multiparte “%1”, e um ramo não pode dividir a carga.</translation>
    </message>
    <message>
        <source>It is a leg of the multiparty call “%1”, and a leg cannot be retried.</source>
        <translation>É um ramo da chamada multiparte “%1”, e um ramo não admite novas tentativas.</translation>
    </message>
    <message>
        <source>Retry share</source>
        <translation>Taxa de repetição</translation>
    </message>
    <message>
        <source>Wait before a retry</source>
        <translation>Espera até repetir</translation>
    </message>
    <message>
        <source>Session limit</source>
        <translation>Limite de sessões</translation>
    </message>
    <message>
        <source>The most calls at once that start, end or pass here, as set by a licence. If blank, it is unlimited.</source>
        <translation>O máximo de chamadas simultâneas que começam, terminam ou passam aqui, como o de uma licença. Em branco, não há limite.</translation>
    </message>
    <message>
        <source>calls</source>
        <translation>chamadas</translation>
    </message>
    <message>
        <source>Prefixes</source>
        <translation>Prefixos</translation>
    </message>
    <message>
        <source>How its telephone numbers or trunk names begin in call records. The longest match wins.</source>
        <translation>Como começam os seus números de telefone ou nomes de feixe nos registros de chamadas. Vale o prefixo mais longo.</translation>
    </message>
    <message>
        <source>Load sharing</source>
        <translation>Divisão de carga</translation>
    </message>
    <message>
        <source>A weight for each route, such as 70 and 30: the share of calls that try it first, and then the others in order. If blank, all calls try the first route first.</source>
        <translation>Um peso para cada rota, como 70 e 30: a parcela das chamadas que a tentam primeiro, e depois as outras por ordem. Em branco, todas as chamadas começam pela primeira rota.</translation>
    </message>
    <message>
        <source>Also to</source>
        <translation>Também para</translation>
    </message>
    <message>
        <source>More exchanges at which its routes may end, as when any of several carriers can take a call.</source>
        <translation>Outras centrais em que as suas rotas podem terminar, como quando qualquer de várias operadoras pode receber a chamada.</translation>
    </message>
    <message>
        <source>The share of blocked attempts that are made again: 0.6 is 60%. If blank, the study&apos;s.</source>
        <translation>A fração das tentativas bloqueadas que são repetidas: 0,6 é 60%. Em branco, a do estudo.</translation>
    </message>
    <message>
        <source>The mean time until a blocked caller tries again. If blank, the study&apos;s.</source>
        <translation>O tempo médio até quem foi bloqueado voltar a tentar. Em branco, o do estudo.</translation>
    </message>
    <message>
        <source>The mean length of a call. If blank, its service&apos;s, or else 180 s.</source>
        <translation>A duração média de uma chamada. Em branco, a do seu serviço, ou então 180 s.</translation>
    </message>
    <message>
        <source>The share of blocked attempts that are made again, in flows that give none of their own: 0.6 is 60%.</source>
        <translation>A fração das tentativas bloqueadas que são repetidas, nos fluxos que não indicam a sua: 0,6 é 60%.</translation>
    </message>
    <message>
        <source>The mean time until a blocked caller tries again, in flows that give none of their own.</source>
        <translation>O tempo médio até quem foi bloqueado voltar a tentar, nos fluxos que não indicam o seu.</translation>
    </message>
    <message>
        <source>Following the ducts</source>
        <translation>Percorrendo as galerias</translation>
    </message>
    <message>
        <source>Sessions bought: %1.</source>
        <translation>Sessões compradas: %1.</translation>
    </message>
    <message>
        <source>In the period “%1”, the share of calls that find no session goes from %2 to %3.</source>
        <translation>No período “%1”, a fração das chamadas que não encontram sessão passa de %2 para %3.</translation>
    </message>
    <message>
        <source>Remove the route %2 from the flow %1</source>
        <translation>Retirar a rota %2 do fluxo %1</translation>
    </message>
    <message>
        <source>Buy one more session for %1</source>
        <translation>Comprar mais uma sessão para %1</translation>
    </message>
    <message>
        <source>Buy %1 more sessions for %2</source>
        <translation>Comprar mais %1 sessões para %2</translation>
    </message>
    <message>
        <source>Give up a session of %1</source>
        <translation>Retirar uma sessão de %1</translation>
    </message>
    <message>
        <source>Give up %1 sessions of %2</source>
        <translation>Retirar %1 sessões de %2</translation>
    </message>
    <message>
        <source>%1 E needs %2, for a blocking of %3.</source>
        <translation>%1 E precisam de %2, com um bloqueio de %3.</translation>
    </message>
    <message>
        <source>%1 E on %2 meets a blocking of %3.</source>
        <translation>%1 E em %2 têm um bloqueio de %3.</translation>
    </message>
    <message>
        <source>Up to %1 E can be offered to %2, for a blocking of %3.</source>
        <translation>Podem ser oferecidos até %1 E a %2, com um bloqueio de %3.</translation>
    </message>
    <message>
        <source>The group carries %1 E, an occupancy of %2.</source>
        <translation>O feixe escoa %1 E, uma ocupação de %2.</translation>
    </message>
    <message>
        <source>Retries raise the traffic offered to %1 E, and %2 of callers give up.</source>
        <translation>As novas tentativas elevam o tráfego oferecido a %1 E, e %2 dos usuários desistem.</translation>
    </message>
    <message>
        <source>Bandwidth in each direction</source>
        <translation>Largura de banda em cada sentido</translation>
    </message>
    <message>
        <source>Codec</source>
        <translation>Codec</translation>
    </message>
    <message>
        <source>How the speech is coded. Silence is sent too.</source>
        <translation>Como a voz é codificada. O silêncio também é enviado.</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>Voz</translation>
    </message>
    <message>
        <source>The codec&apos;s own bit rate.</source>
        <translation>A taxa de bits do próprio codec.</translation>
    </message>
    <message>
        <source>Packet time</source>
        <translation>Tempo de pacote</translation>
    </message>
    <message>
        <source>The speech in a packet, in whole frames of the codec.</source>
        <translation>A voz contida em cada pacote, em quadros inteiros do codec.</translation>
    </message>
    <message>
        <source>Call on IP</source>
        <translation>Chamada em IP</translation>
    </message>
    <message>
        <source>With 40 bytes of RTP, UDP and IPv4 headers a packet.</source>
        <translation>Com 40 bytes de cabeçalhos RTP, UDP e IPv4 por pacote.</translation>
    </message>
    <message>
        <source>Call on Ethernet</source>
        <translation>Chamada em Ethernet</translation>
    </message>
    <message>
        <source>With 18 more bytes a packet, for the Ethernet frame&apos;s header and check sequence.</source>
        <translation>Com mais 18 bytes por pacote, para o cabeçalho e a sequência de verificação do quadro Ethernet.</translation>
    </message>
    <message>
        <source>All circuits</source>
        <translation>Todos os circuitos</translation>
    </message>
    <message>
        <source>Mbit/s</source>
        <translation>Mbit/s</translation>
    </message>
    <message>
        <source>On Ethernet, with a call on every circuit.</source>
        <translation>Em Ethernet, com uma chamada em cada circuito.</translation>
    </message>
    <message>
        <source>Session limits</source>
        <translation>Limites de sessões</translation>
    </message>
    <message>
        <source>Sessions before</source>
        <translation>Sessões antes</translation>
    </message>
    <message>
        <source>The limit that it had.</source>
        <translation>O limite que tinha.</translation>
    </message>
    <message>
        <source>Sessions after</source>
        <translation>Sessões depois</translation>
    </message>
    <message>
        <source>The limit that it needs.</source>
        <translation>O limite de que precisa.</translation>
    </message>
    <message>
        <source>The sessions added, or removed if negative.</source>
        <translation>As sessões acrescentadas, ou retiradas se for negativo.</translation>
    </message>
    <message>
        <source>Make shared risks</source>
        <translation>Criar riscos compartilhados</translation>
    </message>
    <message>
        <source>Left as they were, since only two-party calls with two routes or more can share load: %1.</source>
        <translation>Ficaram como estavam, pois só as chamadas entre dois pontos com duas ou mais rotas podem dividir a carga: %1.</translation>
    </message>
    <message>
        <source>Working out availability</source>
        <translation>Calculando a disponibilidade</translation>
    </message>
    <message>
        <source>The positions are in pixels, which have no scale, so no distance in metres can be told. Give the sites positions in km or in degrees.</source>
        <translation>As posições estão em pixels, que não têm escala, por isso não há distâncias em metros. Dê às estações posições em km ou em graus.</translation>
    </message>
    <message>
        <source>Together</source>
        <translation>Em comum</translation>
    </message>
    <message>
        <source>The length of the first duct that lies within the distance of the second.</source>
        <translation>O comprimento da primeira galeria que fica, no máximo, à distância escolhida da segunda.</translation>
    </message>
    <message>
        <source>Shared by diverse paths</source>
        <translation>Comum a caminhos diversos</translation>
    </message>
    <message>
        <source>Shared by any ducts</source>
        <translation>Comum a quaisquer galerias</translation>
    </message>
    <message>
        <source>The length over which ducts run together, summed over the pairs.</source>
        <translation>O comprimento em que as galerias seguem juntas, somado para todos os pares.</translation>
    </message>
    <message>
        <source>No pair was found so far.</source>
        <translation>Até agora não foi encontrado nenhum par.</translation>
    </message>
    <message>
        <source>No two ducts run within %1 m of each other, except at the sites that they share.</source>
        <translation>Não há duas galerias a menos de %1 m uma da outra, exceto nas estações que têm em comum.</translation>
    </message>
    <message>
        <source>Pairs of ducts that run within %1 m of each other: %2.</source>
        <translation>Pares de galerias que seguem a menos de %1 m uma da outra: %2.</translation>
    </message>
    <message>
        <source>The paths of %1 run together for %2 km, which takes its downtime from %3 to %4 min a year.</source>
        <translation>Os caminhos de %1 seguem juntos ao longo de %2 km, o que leva o seu tempo fora de serviço de %3 para %4 min por ano.</translation>
    </message>
    <message>
        <source>It was stopped, so pairs may be missing.</source>
        <translation>A análise foi interrompida, por isso podem faltar pares.</translation>
    </message>
    <message>
        <source>Left out, for want of two ends with positions: %1.</source>
        <translation>Ficou de fora, por falta de dois extremos com posição: %1.</translation>
    </message>
    <message>
        <source>Ducts that have no shape, and were taken as straight: %1.</source>
        <translation>Galerias sem traçado, tomadas como retas: %1.</translation>
    </message>
    <message>
        <source>Ducts that run together</source>
        <translation>Galerias que seguem juntas</translation>
    </message>
    <message>
        <source>Of the two, the one that comes first in the project.</source>
        <translation>Das duas, a que vem primeiro no projeto.</translation>
    </message>
    <message>
        <source>Beside</source>
        <translation>Ao lado de</translation>
    </message>
    <message>
        <source>The duct that runs beside it, or crosses it.</source>
        <translation>A galeria que segue ao seu lado, ou que a cruza.</translation>
    </message>
    <message>
        <source>The connections, trunk groups and standby groups that have a path in each duct.</source>
        <translation>As conexões, os feixes e os grupos com reserva que têm um caminho em cada galeria.</translation>
    </message>
    <message>
        <source>No pair was found. Lines that were traced by hand may need a larger distance.</source>
        <translation>Não foi encontrado nenhum par. Linhas traçadas à mão podem precisar de uma distância maior.</translation>
    </message>
    <message>
        <source>If the ducts of its paths were cut independently.</source>
        <translation>Se as galerias dos seus caminhos fossem cortadas de forma independente.</translation>
    </message>
    <message>
        <source>With one cut taking both ducts wherever they run together.</source>
        <translation>Com um só corte atingindo ambas as galerias onde seguem juntas.</translation>
    </message>
    <message>
        <source>The length over which its paths run together, summed over the pairs of ducts.</source>
        <translation>O comprimento em que os seus caminhos seguem juntos, somado para todos os pares de galerias.</translation>
    </message>
    <message>
        <source>What it does to availability</source>
        <translation>O efeito na disponibilidade</translation>
    </message>
    <message>
        <source>Availability if apart</source>
        <translation>Disponibilidade se separados</translation>
    </message>
    <message>
        <source>Availability as laid</source>
        <translation>Disponibilidade real</translation>
    </message>
    <message>
        <source>Downtime if apart</source>
        <translation>Fora de serviço se separados</translation>
    </message>
    <message>
        <source>Downtime as laid</source>
        <translation>Fora de serviço real</translation>
    </message>
    <message>
        <source>Whether all its pairs share a risk, so that the other analyses give the figures as laid.</source>
        <translation>Se todos os seus pares têm um risco compartilhado, de modo que as outras análises dão os valores reais.</translation>
    </message>
    <message>
        <source>Where ducts run together</source>
        <translation>Onde as galerias seguem juntas</translation>
    </message>
    <message>
        <source>Other ducts together</source>
        <translation>Outras galerias juntas</translation>
    </message>
    <message>
        <source>Already a shared risk</source>
        <translation>Já é um risco compartilhado</translation>
    </message>
    <message>
        <source>The stretches in which two ducts are within %1 m of each other.</source>
        <translation>Os trechos em que duas galerias estão a menos de %1 m uma da outra.</translation>
    </message>
    <message>
        <source>Two ducts run together where one is within %1 m of the other, further than four times that from any site that they share. A crossing counts, with its short length.</source>
        <translation>Duas galerias seguem juntas onde uma está a menos de %1 m da outra, e a mais de quatro vezes essa distância de qualquer estação que tenham em comum. Um cruzamento conta, com o seu curto comprimento.</translation>
    </message>
    <message>
        <source>A shared stretch is cut at the ducts&apos; own rate per km, the higher of the two, and takes both down. That length is taken out of each duct&apos;s own rate, so that it is not counted twice.</source>
        <translation>Um trecho comum é cortado à taxa por km das próprias galerias, a maior das duas, e põe ambas fora de serviço. Esse comprimento é descontado da taxa de cada galeria, para não ser contado duas vezes.</translation>
    </message>
    <message>
        <source>Shared routes</source>
        <translation>Traçados comuns</translation>
    </message>
    <message>
        <source>Import the ducts&apos; routes from a map, or draw them, with positions in km or in degrees.</source>
        <translation>Importe de um mapa os traçados das galerias, ou desenhe-os, com posições em km ou em graus.</translation>
    </message>
    <message>
        <source>The base map cannot be read. %1</source>
        <translation>Não é possível ler o mapa base. %1</translation>
    </message>
    <message>
        <source>For land, borders and towns beneath the network, install the package libmagics++-data.</source>
        <translation>Para ver terra, fronteiras e cidades sob a rede, instale o pacote libmagics++-data.</translation>
    </message>
    <message>
        <source>Its world file “%1”: %2</source>
        <translation>O seu arquivo de georreferenciação “%1”: %2</translation>
    </message>
    <message>
        <source>The picture is damaged, or too large: %1 by %2 pixels.</source>
        <translation>A imagem está danificada ou é grande demais: %1 por %2 pixels.</translation>
    </message>
    <message>
        <source>It has nothing to draw.</source>
        <translation>Não tem nada para desenhar.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>O arquivo não existe.</translation>
    </message>
    <message>
        <source>A GIS file needs a project whose coordinates are longitude and latitude.</source>
        <translation>Um arquivo SIG exige um projeto cujas coordenadas sejam longitude e latitude.</translation>
    </message>
    <message>
        <source>Its corners are not four numbers that span an area.</source>
        <translation>Os seus cantos não são quatro números que delimitem uma área.</translation>
    </message>
    <message>
        <source>Its world file is not in longitude and latitude.</source>
        <translation>O seu arquivo de georreferenciação não está em longitude e latitude.</translation>
    </message>
    <message>
        <source>It has no world file.</source>
        <translation>Não tem arquivo de georreferenciação.</translation>
    </message>
    <message>
        <source>%1 Place it with View &gt; Underlay &gt; Move and scale.</source>
        <translation>%1 Posicione-o com Exibir &gt; Mapa de fundo &gt; Mover e redimensionar.</translation>
    </message>
    <message>
        <source>The underlay “%1” is not shown. %2</source>
        <translation>O mapa de fundo “%1” não é mostrado. %2</translation>
    </message>
    <message>
        <source>%1 is now %2 km long.</source>
        <translation>%1 tem agora %2 km.</translation>
    </message>
    <message>
        <source>The line measures %1 km. The length stays %2 km, as it was entered.</source>
        <translation>O traçado mede %1 km. O comprimento mantém-se em %2 km, como foi informado.</translation>
    </message>
    <message>
        <source>Export as GeoJSON or KML</source>
        <translation>Exportar como GeoJSON ou KML</translation>
    </message>
    <message>
        <source>Land, borders and towns</source>
        <translation>Terra, fronteiras e cidades</translation>
    </message>
    <message>
        <source>“%1” cannot lie under the map.</source>
        <translation>“%1” não pode servir de mapa de fundo.</translation>
    </message>
    <message>
        <source>Choose an underlay</source>
        <translation>Escolher um mapa de fundo</translation>
    </message>
    <message>
        <source>Pictures and GIS files (*.png *.jpg *.jpeg *.gif *.bmp *.kml *.kmz *.geojson *.json *.shp *.gpkg)</source>
        <translation>Imagens e arquivos SIG (*.png *.jpg *.jpeg *.gif *.bmp *.kml *.kmz *.geojson *.json *.shp *.gpkg)</translation>
    </message>
    <message>
        <source>Place the underlay</source>
        <translation>Posicionar o mapa de fundo</translation>
    </message>
    <message>
        <source>Choose a picture or GIS file…</source>
        <translation>Escolher uma imagem ou um arquivo SIG…</translation>
    </message>
    <message>
        <source>Move and scale</source>
        <translation>Mover e redimensionar</translation>
    </message>
    <message>
        <source>Remove the underlay</source>
        <translation>Remover o mapa de fundo</translation>
    </message>
    <message>
        <source>The ends of ducts that have a shape stay where they are, and there is nothing else to lay out.</source>
        <translation>As extremidades das galerias com traçado ficam onde estão, e não há mais nada para dispor.</translation>
    </message>
    <message>
        <source>Straighten its line</source>
        <translation>Endireitar o seu traçado</translation>
    </message>
    <message>
        <source>Straighten</source>
        <translation>Endireitar</translation>
    </message>
    <message>
        <source>Take its length from its line</source>
        <translation>Obter o comprimento a partir do traçado</translation>
    </message>
    <message>
        <source>Measure length</source>
        <translation>Medir comprimento</translation>
    </message>
    <message>
        <source>Network as GeoJSON or KML…</source>
        <translation>Rede como GeoJSON ou KML…</translation>
    </message>
    <message>
        <source>Export as GeoJSON or KML…</source>
        <translation>Exportar como GeoJSON ou KML…</translation>
    </message>
    <message>
        <source>Delete removes this point.</source>
        <translation>A tecla Delete remove este ponto.</translation>
    </message>
    <message>
        <source>Drag its line to bend it.</source>
        <translation>Arraste a linha para a dobrar.</translation>
    </message>
    <message>
        <source>Drag a point, or the line to add one. Click a point to remove it with Delete.</source>
        <translation>Arraste um ponto, ou a linha para adicionar um. Clique num ponto e use Delete para o remover.</translation>
    </message>
    <message>
        <source>Drag a point, or the line to add one. Zoom in for all %1 points.</source>
        <translation>Arraste um ponto, ou a linha para adicionar um. Amplie para ver todos os %1 pontos.</translation>
    </message>
    <message>
        <source>Add a point</source>
        <translation>Adicionar um ponto</translation>
    </message>
    <message>
        <source>Move a point</source>
        <translation>Mover um ponto</translation>
    </message>
    <message>
        <source>Remove this point</source>
        <translation>Remover este ponto</translation>
    </message>
    <message>
        <source>Remove a point</source>
        <translation>Remover um ponto</translation>
    </message>
    <message>
        <source>Add a point here</source>
        <translation>Adicionar um ponto aqui</translation>
    </message>
    <message>
        <source>Split the duct here</source>
        <translation>Dividir a galeria aqui</translation>
    </message>
    <message>
        <source>Split %1</source>
        <translation>Dividir %1</translation>
    </message>
    <message>
        <source>Drag the picture to move it, and a corner to scale it; Shift frees its proportions. Esc ends.</source>
        <translation>Arraste a imagem para a mover e um canto para a redimensionar; Shift libera as proporções. Esc termina.</translation>
    </message>
    <message>
        <source>Share of route %1</source>
        <translation>Parcela da rota %1</translation>
    </message>
    <message>
        <source>The share of calls that try this route first.</source>
        <translation>A parcela das chamadas que tentam esta rota primeiro.</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>points</source>
        <translation>pontos</translation>
    </message>
    <message>
        <source>Maps, topologies and spreadsheets (%1)</source>
        <translation>Mapas, topologias e planilhas (%1)</translation>
    </message>
    <message>
        <source>Map, topology or spreadsheet…</source>
        <translation>Mapa, topologia ou planilha…</translation>
    </message>
    <message>
        <source>Near miss</source>
        <translation>Quase ligação</translation>
    </message>
    <message>
        <source>Not joined to the main network</source>
        <translation>Não unido à rede principal</translation>
    </message>
    <message>
        <source>Joined</source>
        <translation>Unido</translation>
    </message>
    <message>
        <source>Junction</source>
        <translation>Derivação</translation>
    </message>
    <message>
        <source>Open end</source>
        <translation>Extremo solto</translation>
    </message>
    <message>
        <source>Ends of lines, points and other lines that are this near each other are joined.</source>
        <translation>Os extremos de linhas, os pontos e as outras linhas que estejam a esta distância são unidos.</translation>
    </message>
    <message>
        <source>Near misses and unjoined parts</source>
        <translation>Quase ligações e partes não unidas</translation>
    </message>
    <message>
        <source>&amp;Join within</source>
        <translation>&amp;Unir até</translation>
    </message>
    <message>
        <source>Pick a near miss to see it. Tick it to close it with a straight line, or widen the distance.</source>
        <translation>Escolha uma quase ligação para a ver. Marque-a para a fechar com uma linha reta, ou aumente a distância.</translation>
    </message>
    <message>
        <source>Everything is joined, and there are no near misses.</source>
        <translation>Está tudo unido, e não há quase ligações.</translation>
    </message>
    <message>
        <source>There are no near misses, but these parts lie apart.</source>
        <translation>Não há quase ligações, mas estas partes estão separadas.</translation>
    </message>
    <message>
        <source>Apart from the main network: %1</source>
        <translation>Separado da rede principal: %1</translation>
    </message>
    <message>
        <source>Add to its prefixes</source>
        <translation>Adicionar aos prefixos</translation>
    </message>
    <message>
        <source>The selected rows belong to</source>
        <translation>As linhas selecionadas são de</translation>
    </message>
    <message>
        <source>Type leading digits or trunk names, with commas between. The longest match wins.</source>
        <translation>Digite os primeiros dígitos ou nomes de feixes, separados por vírgulas. Vale o prefixo mais longo.</translation>
    </message>
    <message>
        <source>Order of dates</source>
        <translation>Ordem das datas</translation>
    </message>
    <message>
        <source>The first records</source>
        <translation>Os primeiros registros</translation>
    </message>
    <message>
        <source>As the records show</source>
        <translation>Segundo os registros</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Dia primeiro</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Mês primeiro</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>Ano primeiro</translation>
    </message>
    <message>
        <source>Unit of durations</source>
        <translation>Unidade das durações</translation>
    </message>
    <message>
        <source>Local offset from UTC</source>
        <translation>Diferença da hora local para UTC</translation>
    </message>
    <message>
        <source>Such as %1</source>
        <translation>Por exemplo, %1</translation>
    </message>
    <message>
        <source>Call records</source>
        <translation>Registros de chamadas</translation>
    </message>
    <message>
        <source>Call records (%1)</source>
        <translation>Registros de chamadas (%1)</translation>
    </message>
    <message>
        <source>Which comes first in the dates, the day or the month?</source>
        <translation>O que vem primeiro nas datas, o dia ou o mês?</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colunas</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Write the traffic, the load periods and the prefixes into the project, as one step that can be undone.</source>
        <translation>Gravar no projeto o tráfego, os períodos de carga e os prefixos, em um só passo que pode ser desfeito.</translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation>Adicionar arquivos…</translation>
    </message>
    <message>
        <source>Measure again</source>
        <translation>Medir de novo</translation>
    </message>
    <message>
        <source>Call records in %1</source>
        <translation>Registros de chamadas em %1</translation>
    </message>
    <message>
        <source>Measuring the traffic</source>
        <translation>Medindo o tráfego</translation>
    </message>
    <message>
        <source>Measure traffic</source>
        <translation>Medir o tráfego</translation>
    </message>
    <message>
        <source>The traffic is now that of the records, whose busy hour starts at %1.</source>
        <translation>O tráfego é agora o dos registros, cuja hora de pico começa às %1.</translation>
    </message>
    <message>
        <source>Call records…</source>
        <translation>Registros de chamadas…</translation>
    </message>
    <message>
        <source>Sizes every trunk group and session limit so that each flow meets its target. Routes stay as they are.</source>
        <translation>Dimensiona cada feixe e cada limite de sessões para que cada fluxo cumpra o seu objetivo. As rotas ficam como estão.</translation>
    </message>
    <message>
        <source>Erlang calculator</source>
        <translation>Calculadora de Erlang</translation>
    </message>
    <message>
        <source>For one group of circuits or sessions. Choose what to work out, and type the rest.</source>
        <translation>Para um feixe de circuitos ou sessões. Escolha o que calcular, e digite o resto.</translation>
    </message>
    <message>
        <source>The chance that an attempt fails.</source>
        <translation>A probabilidade de uma tentativa falhar.</translation>
    </message>
    <message>
        <source>The share of blocked attempts that are made again.</source>
        <translation>A fração das tentativas bloqueadas que são repetidas.</translation>
    </message>
    <message>
        <source>SIP network</source>
        <translation>Rede SIP</translation>
    </message>
    <message>
        <source>Two operators</source>
        <translation>Duas operadoras</translation>
    </message>
    <message>
        <source>&amp;Erlang calculator</source>
        <translation>Calculadora de &amp;Erlang</translation>
    </message>
    <message>
        <source>Import a map, topology or spreadsheet…</source>
        <translation>Importar um mapa, topologia ou planilha…</translation>
    </message>
    <message>
        <source>Make this pair a shared risk</source>
        <translation>Tornar este par um risco compartilhado</translation>
    </message>
    <message>
        <source>Shared risks added: %1.</source>
        <translation>Riscos compartilhados adicionados: %1.</translation>
    </message>
    <message>
        <source>Which ducts share a street?</source>
        <translation>Que galerias seguem pela mesma rua?</translation>
    </message>
    <message>
        <source>Run to see where ducts run together, and what that does to paths that look diverse.</source>
        <translation>Execute para ver onde as galerias seguem juntas, e o efeito disso nos caminhos que parecem diversos.</translation>
    </message>
    <message>
        <source>What the measured traffic would meet with nothing failed, to about a tenth.</source>
        <translation>O que o tráfego medido encontraria sem falhas, com erro de cerca de um décimo.</translation>
    </message>
    <message>
        <source>Its paths look diverse, but run within %1 m of each other for %2 km that no shared risk covers in full, most of all in %3.</source>
        <translation>Os seus caminhos parecem diversos, mas seguem a menos de %1 m um do outro ao longo de %2 km que nenhum risco compartilhado cobre por inteiro, sobretudo em %3.</translation>
    </message>
    <message>
        <source>Sessions that only a failure would need are given up. To keep them, set a target for failures too.</source>
        <translation>São retiradas sessões que só fariam falta numa falha. Para as manter, defina também um objetivo para as falhas.</translation>
    </message>
    <message>
        <source>sessions</source>
        <translation>sessões</translation>
    </message>
    <message>
        <source>Some ducts cross each other again and again, as lines traced roughly along one road do. Try a larger distance, such as %1 m: they may share much more.</source>
        <translation>Algumas galerias cruzam-se repetidamente, como linhas traçadas por alto ao longo da mesma estrada. Experimente uma distância maior, como %1 m: podem ter muito mais em comum.</translation>
    </message>
    <message>
        <source>Diverse paths of</source>
        <translation>Caminhos diversos de</translation>
    </message>
    <message>
        <source>The risk on which both already rest, for all this length. Without one they count as failing independently.</source>
        <translation>O risco de que ambas já dependem, em todo este comprimento. Sem ele, as suas falhas contam como independentes.</translation>
    </message>
    <message>
        <source>Chance of this credit</source>
        <translation>Probabilidade deste crédito</translation>
    </message>
    <message>
        <source>Callers who try again</source>
        <translation>Novas tentativas</translation>
    </message>
    <message>
        <source>Blocking is that of the busy hour, and counts every attempt. Where callers try again, only those who give up are lost. The traffic and revenue lost include calls within an exchange that is down.</source>
        <translation>O bloqueio é o da hora de pico, e conta todas as tentativas. Quando os usuários voltam a tentar, só se perdem os que desistem. O tráfego e a receita perdidos incluem as chamadas internas de uma central fora de serviço.</translation>
    </message>
    <message>
        <source>Do so for all pairs on diverse paths (%1)</source>
        <translation>Fazê-lo para todos em caminhos diversos (%1)</translation>
    </message>
    <message>
        <source>Ducts of %1</source>
        <translation>Galerias de %1</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avançado</translation>
    </message>
    <message>
        <source>&amp;Go on, to narrow the ranges</source>
        <translation>&amp;Continuar, para estreitar os intervalos</translation>
    </message>
    <message>
        <source>&amp;Live: run after each edit</source>
        <translation>Ao &amp;vivo: executar após cada edição</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Ao vivo</translation>
    </message>
    <message>
        <source>&amp;Draw</source>
        <translation>&amp;Desenhar</translation>
    </message>
    <message>
        <source>&amp;Paths</source>
        <translation>&amp;Caminhos</translation>
    </message>
    <message>
        <source>&amp;Scenario</source>
        <translation>&amp;Cenário</translation>
    </message>
    <message>
        <source>More examples</source>
        <translation>Mais exemplos</translation>
    </message>
    <message>
        <source>A synthetic backbone of nine sites. Its scenarios protect the same connections in three ways, each on links sized for any one failure: compare their availability to set capacity against downtime. Only ducts fail, at the rate that Mello (1996) takes from Bellcore. Places, demands and fees are made up.</source>
        <translation>Uma rede dorsal sintética de nove estações. Os seus cenários protegem as mesmas conexões de três maneiras, cada uma com enlaces dimensionados para qualquer falha simples: compare a disponibilidade para pesar a capacidade contra o tempo fora de serviço. Só as galerias falham, à taxa que Mello (1996) toma da Bellcore. Os lugares, as demandas e as mensalidades são inventados.</translation>
    </message>
    <message>
        <source>Each connection has a backup path with channels of its own.</source>
        <translation>Cada conexão tem um caminho de proteção com canais próprios.</translation>
    </message>
    <message>
        <source>Each connection has a backup path, on spare channels that it shares.</source>
        <translation>Cada conexão tem um caminho de proteção, em canais de reserva que compartilha.</translation>
    </message>
    <message>
        <source>A connection that is cut seeks a new path over free capacity.</source>
        <translation>Uma conexão cortada procura um novo caminho na capacidade livre.</translation>
    </message>
    <message>
        <source>The transport network of Campinas, from Mello (1996): bare, and in a scenario with its larger links protected. Positions are schematic.</source>
        <translation>A rede de transporte de Campinas, de Mello (1996): sem proteção e, num cenário, com os enlaces maiores protegidos. As posições são esquemáticas.</translation>
    </message>
    <message>
        <source>Protected</source>
        <translation>Protegida</translation>
    </message>
    <message>
        <source>A synthetic network with the dimensions of the São Paulo ducts in Mello (1996): 17 special sites, 74 ordinary ones and 276 passage points. Its connections are invented too. Select ducts, adopt a design, and compare it with the base, where every connection takes its shortest path over all the ducts.</source>
        <translation>Uma rede sintética com as dimensões das galerias de São Paulo em Mello (1996): 17 estações especiais, 74 comuns e 276 pontos de passagem. As conexões também são inventadas. Selecione galerias, adote uma solução e compare-a com a base, onde cada conexão segue o caminho mais curto por todas as galerias.</translation>
    </message>
    <message>
        <source>Synthetic: voice, video, a conference, a broadcast and packets. It has six ISDN exchanges. Video takes 384 kbit/s, and the voice traffic comes from the subscribers.</source>
        <translation>Sintética: voz, vídeo, uma conferência, uma difusão e pacotes. Tem seis centrais RDSI. O vídeo ocupa 384 kbit/s, e o tráfego de voz vem dos assinantes.</translation>
    </message>
    <message>
        <source>Traffic up 15%</source>
        <translation>Mais 15% de tráfego</translation>
    </message>
    <message>
        <source>Video held to 30 circuits</source>
        <translation>Vídeo limitado a 30 circuitos</translation>
    </message>
    <message>
        <source>More packet channels</source>
        <translation>Mais canais de pacotes</translation>
    </message>
    <message>
        <source>Synthetic: a full mesh of six exchanges. Compare its scenarios: under overload, alternative routing loses more calls than direct routing, and trunk reservation cures it.</source>
        <translation>Sintética: uma malha completa de seis centrais. Compare os cenários: em sobrecarga, o roteamento alternativo perde mais chamadas do que o direto, e a reserva de circuitos resolve o problema.</translation>
    </message>
    <message>
        <source>Reservation</source>
        <translation>Reserva de circuitos</translation>
    </message>
    <message>
        <source>Overload</source>
        <translation>Sobrecarga</translation>
    </message>
    <message>
        <source>Overload, direct routes only</source>
        <translation>Sobrecarga, só rotas diretas</translation>
    </message>
    <message>
        <source>Overload with reservation</source>
        <translation>Sobrecarga com reserva de circuitos</translation>
    </message>
    <message>
        <source>Synthetic: 46 exchanges with prices, and three routings to compare. It has the dimensions published for Lisbon in 1994/95. Its prices, tariffs, load periods and growth are plausible, but no operator&apos;s. Its failure rates are the catalogue&apos;s, with a lower one for carriers because their interfaces are listed apart. Many of its routes share a site or a duct, as real ones do; the warnings about them have been accepted.</source>
        <translation>Sintética: 46 centrais com preços, e três roteamentos a comparar. Tem as dimensões publicadas para Lisboa em 1994/95. Os preços, as tarifas, os períodos de carga e o crescimento são plausíveis, mas não são de nenhuma operadora. As taxas de falhas são as do catálogo, com uma mais baixa para os sistemas, porque as suas interfaces são listadas à parte. Muitas das rotas compartilham uma estação ou uma galeria, como nas redes reais; os avisos sobre elas foram aceitos.</translation>
    </message>
    <message>
        <source>A call that is blocked part of the way does not try its next route.</source>
        <translation>Uma chamada bloqueada no meio do percurso não tenta a rota seguinte.</translation>
    </message>
    <message>
        <source>Diverse routes, resized</source>
        <translation>Rotas diversas, redimensionadas</translation>
    </message>
    <message>
        <source>Every flow has two routes that no one failure cuts, with circuits resized for 1% blocking.</source>
        <translation>Cada fluxo tem duas rotas que nenhuma falha simples corta, com os circuitos redimensionados para 1% de bloqueio.</translation>
    </message>
    <message>
        <source>Sized for failures</source>
        <translation>Dimensionada para falhas</translation>
    </message>
    <message>
        <source>The same routes, with circuits added until no single failure blocks more than 30% of a flow that it leaves connected.</source>
        <translation>As mesmas rotas, com circuitos acrescentados até que nenhuma falha simples bloqueie mais de 30% de um fluxo que não fique isolado.</translation>
    </message>
    <message>
        <source>Synthetic: two cables, small enough to check by hand. Its results are Erlang B on 30, 20, 10 and 0 circuits.</source>
        <translation>Sintética: dois cabos, fácil de conferir à mão. Os resultados são os de Erlang B com 30, 20, 10 e 0 circuitos.</translation>
    </message>
    <message>
        <source>Synthetic: two high-usage groups and a final group. Nothing fails: it shows the peakedness of overflow traffic.</source>
        <translation>Sintética: dois feixes de alta utilização e um feixe final. Nada falha: mostra o fator de pico do tráfego de transbordo.</translation>
    </message>
    <message>
        <source>A synthetic case for SLA risk: two long-haul connections compete for one spare channel. Failure rates are from Quitério (2009).</source>
        <translation>Um caso sintético de risco de SLA: duas conexões de longa distância disputam um canal de reserva. As taxas de falhas são de Quitério (2009).</translation>
    </message>
    <message>
        <source>A spare channel each</source>
        <translation>Um canal de reserva para cada</translation>
    </message>
    <message>
        <source>Synthetic: a day&apos;s call records of three offices, and what to buy. The offices reach two carriers through a pair of session border controllers, one in each data centre. Either controller alone has too few sessions for the busy hour. Tariffs are what an hour of calls is worth to the business.</source>
        <translation>Sintética: um dia de chamadas de três escritórios, e o que comprar. Os escritórios chegam a duas operadoras por um par de controladores de fronteira (SBC), um em cada centro de dados. Um controlador sozinho não tem sessões que bastem para a hora de pico. As tarifas são o que uma hora de chamadas vale para a empresa.</translation>
    </message>
    <message>
        <source>75 sessions each</source>
        <translation>75 sessões em cada</translation>
    </message>
    <message>
        <source>Synthetic: four exchanges and a tandem, to see what failures cost. Its failure rates are far higher than real ones, so that their effects are easy to see.</source>
        <translation>Sintética: quatro centrais e uma de trânsito, e o custo das falhas. As taxas de falhas são muito superiores às reais, para que os seus efeitos se vejam bem.</translation>
    </message>
    <message>
        <source>No alternative routes</source>
        <translation>Sem rotas alternativas</translation>
    </message>
    <message>
        <source>Traffic up 20%, one more system</source>
        <translation>Mais 20% de tráfego e mais um sistema</translation>
    </message>
    <message>
        <source>Twelve centres and 66 demands in a hurricane, from Mello (1996): a tree, then a two-connected design with shortest paths, and with special demands protected. Positions are schematic.</source>
        <translation>Doze centros e 66 demandas num furacão, de Mello (1996): uma árvore, depois uma rede biconexa com os caminhos mais curtos, e com as demandas especiais protegidas. As posições são esquemáticas.</translation>
    </message>
    <message>
        <source>Shortest paths</source>
        <translation>Caminhos mais curtos</translation>
    </message>
    <message>
        <source>Synthetic: a fibre map, and the availability that it lets you promise. A bank leases a path from Lisboa to Porto from each of two operators, and Shared routes shows where both follow one road. The towns are real, and the routes invented.</source>
        <translation>Sintética: um mapa de fibra, e a disponibilidade que permite prometer. Um banco aluga um caminho de Lisboa ao Porto a cada uma de duas operadoras, e Traçados comuns mostra onde ambos seguem a mesma estrada. As cidades são reais, e os traçados inventados.</translation>
    </message>
    <message>
        <source>These look like call records. Use “measure PROJECT --records FILE”, or if they are not, say what they are with --as.</source>
        <translation>Parecem registros de chamadas. Use “measure PROJECT --records FILE” ou, se não forem, diga o que são com --as.</translation>
    </message>
    <message>
        <source>Wrote “%1”, with the scenario “%2”.</source>
        <translation>Foi gravado “%1”, com o cenário “%2”.</translation>
    </message>
    <message>
        <source>%1 is out of service for %2 minutes a year. Its largest cause is the failure of %3.</source>
        <translation>%1 fica fora de serviço %2 minutos por ano. A maior causa é a falha de %3.</translation>
    </message>
    <message>
        <source>Components fail independently, with exponential times to failure and repair; a shared risk takes down all that rests on it. A connection is in service if its working path is intact, or its backup is intact and, where shared, still has spare channels.</source>
        <translation>Os componentes falham de forma independente, com tempos exponenciais até a falha e o reparo; um risco compartilhado derruba tudo o que dele depende. Uma conexão está em serviço se o caminho de trabalho estiver intacto, ou se o de proteção estiver intacto e, sendo compartilhado, ainda tiver canais de reserva.</translation>
    </message>
    <message>
        <source>Out: no capacity</source>
        <translation>Cortada: sem capacidade</translation>
    </message>
    <message>
        <source>%1: %2 cuts a year in 1,000 km, repaired in %3 h.</source>
        <translation>%1: %2 cortes por ano em 1000 km, reparados em %3 h.</translation>
    </message>
    <message>
        <source>%1: a failure every %2 years, repaired in %3 h.</source>
        <translation>%1: uma falha a cada %2 anos, reparada em %3 h.</translation>
    </message>
    <message>
        <source>Some failure data are Trunkline&apos;s defaults, not the operator&apos;s own. %1</source>
        <translation>Alguns dados de falhas são os valores padrão do Trunkline, e não os da operadora. %1</translation>
    </message>
    <message>
        <source>Refining the heaviest failure states</source>
        <translation>Refinando os estados de falha de maior peso</translation>
    </message>
    <message>
        <source>%1 is %2 by the traffic model, and %3 ± %4 in %5 simulated calls; the figure shown weighs the two.</source>
        <translation>%1 é %2 pelo modelo de tráfego, e %3 ± %4 em %5 chamadas simuladas; o valor mostrado pondera os dois.</translation>
    </message>
    <message>
        <source>The simulation disagrees with the traffic model here. The figures follow the simulation, and are less sure where it saw few blocked calls.</source>
        <translation>Aqui a simulação discorda do modelo de tráfego. Os valores seguem a simulação, e são menos seguros onde ela viu poucas chamadas bloqueadas.</translation>
    </message>
    <message>
        <source>The network is too large to simulate within the budget, so the ranges rest on the usual error of the traffic model.</source>
        <translation>A rede é grande demais para simular no tempo previsto, por isso os intervalos baseiam-se no erro habitual do modelo de tráfego.</translation>
    </message>
    <message>
        <source>The pair model allows for trunk groups that fill at the same time. It gives each group&apos;s occupancy a birth-death law, and each two groups that a call can use a joint law. Fresh traffic is Poisson.</source>
        <translation>O modelo de pares tem em conta os feixes que enchem ao mesmo tempo. Dá à ocupação de cada feixe uma lei de nascimento e morte, e a cada dois feixes que uma chamada pode usar uma lei conjunta. O tráfego novo é de Poisson.</translation>
    </message>
    <message>
        <source>A quick model, which takes trunk groups as independent, solves every state. Slower, better methods correct it with nothing failed, in the failure states that weigh most, and in a random sample of the others, from which the correction is carried to the rest. Failure states solved by the finer “pair model”: %1. Simulated: %2. Calls simulated in all: %3.</source>
        <translation>Um modelo rápido, que toma os feixes como independentes, resolve todos os estados. Métodos mais lentos e melhores o corrigem sem falhas, nos estados de falha de maior peso e numa amostra aleatória dos outros, da qual a correção é levada aos restantes. Estados de falha resolvidos pelo “modelo de pares”, mais fino: %1. Simulados: %2. Total de chamadas simuladas: %3.</translation>
    </message>
    <message>
        <source>Means are estimated from a random sample of %1 of the states not taken, with 95% confidence intervals.</source>
        <translation>As médias são estimadas com uma amostra aleatória de %1 dos estados não considerados, com intervalos de confiança de 95%.</translation>
    </message>
    <message>
        <source>A flow&apos;s bad hours are those in which its blocking is above %1.</source>
        <translation>As horas más de um fluxo são aquelas em que o seu bloqueio passa de %1.</translation>
    </message>
    <message>
        <source>Lost above %1</source>
        <translation>Perda acima de %1</translation>
    </message>
    <message>
        <source>The flow&apos;s extra lost traffic while the component is failed, counting only states that put the flow&apos;s blocking above %1.</source>
        <translation>O tráfego que o fluxo perde a mais enquanto o componente está em falha, contando só os estados em que o bloqueio do fluxo passa de %1.</translation>
    </message>
    <message>
        <source>Share of bad hours</source>
        <translation>Parte das horas más</translation>
    </message>
    <message>
        <source>Share above %1</source>
        <translation>Parte acima de %1</translation>
    </message>
    <message>
        <source>Of the hours in which the flow&apos;s blocking is above %1, the share in which the component is failed.</source>
        <translation>Das horas em que o bloqueio do fluxo passa de %1, a parte em que o componente está em falha.</translation>
    </message>
    <message>
        <source>Its part of all the traffic lost to failures. Components that are down together are each charged the whole loss.</source>
        <translation>A sua parte de todo o tráfego perdido por falhas. Quando vários componentes falham juntos, a perda conta por inteiro para cada um.</translation>
    </message>
    <message>
        <source>Components that are down together are each charged the whole loss, so the shares may add up to more than 100%.</source>
        <translation>Quando vários componentes falham juntos, a perda conta por inteiro para cada um, por isso as partes podem somar mais de 100%.</translation>
    </message>
    <message>
        <source>Change from “%2” to “%1”</source>
        <translation>Variação de “%2” para “%1”</translation>
    </message>
    <message>
        <source>It takes %1 more capital, and earns that back in %2, at %3 a year.</source>
        <translation>Exige mais %1 de investimento, que recupera em %2, à razão de %3 por ano.</translation>
    </message>
    <message>
        <source>It costs %1, capital included, and loses %2: the totals are too close to call.</source>
        <translation>Custa %1, incluindo o investimento, e perde %2: nos totais há empate.</translation>
    </message>
    <message>
        <source>It costs %1, capital included, and loses %2.</source>
        <translation>Custa %1, incluindo o investimento, e perde %2.</translation>
    </message>
    <message>
        <source>“%1” does best: its cost and loss together are %2 than those of “%3”.</source>
        <translation>“%1” é a melhor alternativa: entre custo e perda, são %2 do que em “%3”.</translation>
    </message>
    <message>
        <source>Failure rates are uncertain, but it does better with a chance of %1.</source>
        <translation>As taxas de falhas são incertas, mas a probabilidade de ser melhor é de %1.</translation>
    </message>
    <message>
        <source>Failure rates are uncertain, and it does better with a chance of only %1.</source>
        <translation>As taxas de falhas são incertas, e a probabilidade de ser melhor é de apenas %1.</translation>
    </message>
    <message>
        <source>Costs are not counted, as some alternatives lack them.</source>
        <translation>Os custos não contam, porque faltam em algumas alternativas.</translation>
    </message>
    <message>
        <source>Costs are not counted, as there are no prices.</source>
        <translation>Os custos não contam, porque não há preços.</translation>
    </message>
    <message>
        <source>circuits or sessions</source>
        <translation>circuitos ou sessões</translation>
    </message>
    <message>
        <source>Every flow grows alike, and circuits are ordered %1 at a time so that none is blocked more than %2 with nothing failed. The orders leave no reserve for failures.</source>
        <translation>Todos os fluxos crescem por igual, e os circuitos são encomendados em lotes de %1 para que nenhum fluxo tenha mais de %2 de bloqueio sem falhas. As encomendas não deixam folga para falhas.</translation>
    </message>
    <message>
        <source>The chance that %2 is truly the costliest component is %1.</source>
        <translation>A probabilidade de %2 ser mesmo o componente com maiores perdas é de %1.</translation>
    </message>
    <message>
        <source>The chance that it is among the five costliest, allowing for error in the failure rates.</source>
        <translation>A probabilidade de estar entre os cinco com maiores perdas, tendo em conta o erro nas taxas de falhas.</translation>
    </message>
    <message>
        <source>At high failure rates many components are down at once, and few such states were sampled: the high figures are rough.</source>
        <translation>Com taxas de falhas altas há muitos componentes fora de serviço ao mesmo tempo, e a amostra tem poucos desses estados: os valores altos são aproximados.</translation>
    </message>
    <message>
        <source>These flows had no routes, and take the shortest, two at most: %1.</source>
        <translation>Estes fluxos não tinham rotas e ficam com as mais curtas, no máximo duas: %1.</translation>
    </message>
    <message>
        <source>%1, of another network</source>
        <translation>%1, de outra rede</translation>
    </message>
    <message>
        <source>In the project</source>
        <translation>No projeto</translation>
    </message>
    <message>
        <source>The traffic that the project had for it, which the measurement replaces.</source>
        <translation>O tráfego que o projeto tinha para ele, e que a medição substitui.</translation>
    </message>
    <message>
        <source>Calls an hour</source>
        <translation>Chamadas por hora</translation>
    </message>
    <message>
        <source>The flows that differ most, of those with %1 attempts or more in the busy hour. The thin line is the 95% range of the measurement. Blocking measured well above the model&apos;s suggests a session limit that the project lacks, or a failure on those days.</source>
        <translation>Os fluxos que mais diferem, entre os que têm %1 tentativas ou mais na hora de pico. A linha fina é o intervalo de 95% da medição. Um bloqueio medido muito acima do calculado sugere um limite de sessões que falta no projeto, ou uma falha nesses dias.</translation>
    </message>
    <message>
        <source>Records: %1, all of %2.</source>
        <translation>Registros: %1, todos de %2.</translation>
    </message>
    <message>
        <source>Traffic measured from call records:</source>
        <translation>Tráfego medido em registros de chamadas:</translation>
    </message>
    <message>
        <source>%1 %2 calls from %3 to %4 (days with calls: %5). The busy hour is %6 to %7, with %8 E offered.</source>
        <translation>%1 %2 chamadas de %3 a %4 (dias com chamadas: %5). A hora de pico é das %6 às %7, com %8 E oferecidos.</translation>
    </message>
    <message>
        <source>Weight of lost revenue</source>
        <translation>Peso da receita perdida</translation>
    </message>
    <message>
        <source>A packet flow has no calls, so its holding time is ignored.</source>
        <translation>Um fluxo de pacotes não tem chamadas, por isso a duração da chamada é ignorada.</translation>
    </message>
    <message>
        <source>What must be spent on it. Blank where it has no price.</source>
        <translation>O que é preciso gastar. Em branco se não tiver preço.</translation>
    </message>
    <message>
        <source>What it adds to the cost of running the network.</source>
        <translation>O que acrescenta ao custo de exploração da rede.</translation>
    </message>
    <message>
        <source>months</source>
        <translation>meses</translation>
    </message>
    <message>
        <source>Chance that it pays</source>
        <translation>Probabilidade de compensar</translation>
    </message>
    <message>
        <source>Allowing for the true failure rates being higher or lower than those entered.</source>
        <translation>Tendo em conta que as taxas de falhas reais podem ser maiores ou menores do que as indicadas.</translation>
    </message>
    <message>
        <source>Length added</source>
        <translation>Comprimento adicional</translation>
    </message>
    <message>
        <source>The next move does as well.</source>
        <translation>A ação seguinte é igualmente boa.</translation>
    </message>
    <message>
        <source>Failure rates are uncertain: the chance that it is the best move is %1.</source>
        <translation>As taxas de falhas são incertas: a probabilidade de ser a melhor ação é de %1.</translation>
    </message>
    <message>
        <source>Each move is evaluated alone. Their savings do not add up, as several may save the same loss.</source>
        <translation>Cada ação é avaliada isoladamente. As economias não se somam, porque várias podem evitar a mesma perda.</translation>
    </message>
    <message>
        <source>Smaller moves still paid when the search ended. To find them, make the plan a scenario and ask for advice there.</source>
        <translation>Quando a pesquisa terminou ainda havia ações menores que compensavam. Para encontrá-las, faça do plano um cenário e peça aí novas recomendações.</translation>
    </message>
    <message>
        <source>Each move&apos;s saving is a quick estimate, with the moves above it made. The plan&apos;s own saving comes from a full analysis, so it differs a little from their sum.</source>
        <translation>A economia de cada ação é uma estimativa rápida, com as ações anteriores já feitas. A do plano vem de uma análise completa, por isso difere um pouco da soma.</translation>
    </message>
    <message>
        <source>The plan, of %1, saves %2 a year after all its costs.</source>
        <translation>O plano, de %1, economiza %2 por ano, descontados todos os seus custos.</translation>
    </message>
    <message>
        <source>It takes no capital.</source>
        <translation>Não exige investimento.</translation>
    </message>
    <message>
        <source>It takes %1 of capital.</source>
        <translation>Exige %1 de investimento.</translation>
    </message>
    <message>
        <source>It takes %1 of capital, and earns that back in %2.</source>
        <translation>Exige %1 de investimento, que recupera em %2.</translation>
    </message>
    <message>
        <source>Its budget is %1.</source>
        <translation>O orçamento é de %1.</translation>
    </message>
    <message>
        <source>Circuits added: %1. Circuits given up: %2, which are taken to cost nothing from then on.</source>
        <translation>Circuitos acrescentados: %1. Circuitos dispensados: %2, que se supõe deixarem de ter custos.</translation>
    </message>
    <message>
        <source>Sessions bought: %1. Sessions given up: %2, which are taken to cost nothing from then on.</source>
        <translation>Sessões compradas: %1. Sessões dispensadas: %2, que se supõe deixarem de ter custos.</translation>
    </message>
    <message>
        <source>It raises the worst flow&apos;s blocking from %1 to %2. To keep more circuits, give lost calls more weight with the study&apos;s “%3”.</source>
        <translation>Aumenta o bloqueio do pior fluxo de %1 para %2. Para manter mais circuitos, dê mais peso às chamadas perdidas em “%3”, no estudo.</translation>
    </message>
    <message>
        <source>Failure rates are uncertain: the chance that it pays is %1.</source>
        <translation>As taxas de falhas são incertas: a probabilidade de compensar é de %1.</translation>
    </message>
    <message>
        <source>It pays over the whole likely range of failure rates.</source>
        <translation>Compensa em toda a gama provável das taxas de falhas.</translation>
    </message>
    <message>
        <source>%1 plus %2 a year</source>
        <translation>%1, mais %2 por ano</translation>
    </message>
    <message>
        <source>%1: costs %3, and avoids losses of %2 a year. It pays back in %4.</source>
        <translation>%1: custa %3, e evita perdas de %2 por ano. O retorno é em %4.</translation>
    </message>
    <message>
        <source>Checking with a finer traffic model</source>
        <translation>Verificando com um modelo de tráfego mais fino</translation>
    </message>
    <message>
        <source>Sized with a model that allows for trunk groups filling at the same time.</source>
        <translation>Dimensionado com um modelo que tem em conta os feixes que enchem ao mesmo tempo.</translation>
    </message>
    <message>
        <source>These lose a further backup, which ran in ducts that are not chosen: %1.</source>
        <translation>Perdem um caminho de proteção adicional, que passava em galerias não escolhidas: %1.</translation>
    </message>
    <message>
        <source>Duct selection ignores standbys and detours, and leaves out ducts under these: %1. To keep a duct, mark it as required.</source>
        <translation>A seleção de galerias ignora equipamentos de reserva e desvios, e deixa de fora galerias de que estes dependem: %1. Para manter uma galeria, marque-a como obrigatória.</translation>
    </message>
    <message>
        <source>Duct selection ignores backups and restoration, and leaves too few diverse paths for those of %1. Special sites get two paths; for more, mark ducts as required.</source>
        <translation>A seleção de galerias ignora a proteção e a restauração, e não deixa caminhos disjuntos suficientes para as de %1. As estações especiais ficam com dois caminhos; para ter mais, marque galerias como obrigatórias.</translation>
    </message>
    <message>
        <source>Duct selection ignores capacity, and the chosen ducts lack room for %1.</source>
        <translation>A seleção de galerias ignora a capacidade, e nas galerias escolhidas não há espaço para %1.</translation>
    </message>
    <message>
        <source>The length over which paths and their backups run together, summed over the pairs of ducts.</source>
        <translation>O comprimento em que os caminhos de trabalho e de proteção correm juntos, somado para os pares de galerias.</translation>
    </message>
    <message>
        <source>None carries both a path and its backup.</source>
        <translation>Nenhum leva ao mesmo tempo um caminho e a sua proteção.</translation>
    </message>
    <message>
        <source>Those where one cut could take both a path and its backup: %1.</source>
        <translation>Pares em que um só corte pode atingir um caminho e a sua proteção: %1.</translation>
    </message>
    <message>
        <source>The other results leave this out until these pairs are made shared risks.</source>
        <translation>Os outros resultados ignoram isto até que estes pares passem a riscos compartilhados.</translation>
    </message>
    <message>
        <source>The other results allow for this.</source>
        <translation>Os outros resultados já levam isto em conta.</translation>
    </message>
    <message>
        <source>In other results</source>
        <translation>Nos outros resultados</translation>
    </message>
    <message>
        <source>A path and its backup</source>
        <translation>Um caminho e a sua proteção</translation>
    </message>
    <message>
        <source>The contracts at the top cost the most in credits. These figures come from a quick formula: for a closer one, choose the connection and see its summary.</source>
        <translation>Os primeiros contratos são os que mais custam em créditos. Estes valores vêm de uma fórmula rápida: para um valor mais exato, escolha a conexão e veja o seu resumo.</translation>
    </message>
    <message>
        <source>Approximate risk</source>
        <translation>Risco aproximado</translation>
    </message>
    <message>
        <source>The chance that a period falls short of the promise, by the two-state formula.</source>
        <translation>A probabilidade de um período ficar aquém da promessa, pela fórmula de dois estados.</translation>
    </message>
    <message>
        <source>a year</source>
        <translation>um ano</translation>
    </message>
    <message>
        <source>a quarter</source>
        <translation>um trimestre</translation>
    </message>
    <message>
        <source>%1 hours</source>
        <translation>%1 horas</translation>
    </message>
    <message>
        <source>per period</source>
        <translation>por período</translation>
    </message>
    <message>
        <source>%1/period</source>
        <translation>%1/período</translation>
    </message>
    <message>
        <source>For a fee of %1 a period. The fee and the credits are among the settings.</source>
        <translation>Para um valor contratado de %1 por período. O valor e os créditos estão nas configurações.</translation>
    </message>
    <message>
        <source>For %1, measured over %2, a promise of %3 is broken with a risk of at most %4.</source>
        <translation>Para %1, medindo ao longo de %2, uma promessa de %3 é quebrada com um risco máximo de %4.</translation>
    </message>
    <message>
        <source>Its contract promises %1, which is broken with a risk of %2.</source>
        <translation>O seu contrato promete %1, promessa que é quebrada com um risco de %2.</translation>
    </message>
    <message>
        <source>Circuits per order</source>
        <translation>Circuitos por lote</translation>
    </message>
    <message>
        <source>The scenario “%1” was added.</source>
        <translation>O cenário “%1” foi adicionado.</translation>
    </message>
    <message>
        <source>The discount rate, the life of equipment, the weight of lost revenue, growth, and how far failure rates may be off.</source>
        <translation>A taxa de desconto, a vida útil do equipamento, o peso da receita perdida, o crescimento e o erro possível das taxas de falhas.</translation>
    </message>
    <message>
        <source>This comparison is of other alternatives, or another reference. Press Compare.</source>
        <translation>Esta comparação é de outras alternativas, ou de outra referência. Pressione Comparar.</translation>
    </message>
    <message>
        <source>%1 (best)</source>
        <translation>%1 (a melhor)</translation>
    </message>
    <message>
        <source>Every caller and callee matched an exchange</source>
        <translation>Todas as origens e destinos têm central correspondente</translation>
    </message>
    <message>
        <source>Other codes for congestion</source>
        <translation>Outros códigos de congestionamento</translation>
    </message>
    <message>
        <source>The first records of %1. Digits that could be of a telephone number are hidden.</source>
        <translation>Os primeiros registros de %1. Os algarismos que possam ser de um número de telefone estão ocultos.</translation>
    </message>
    <message>
        <source>Are these call records?</source>
        <translation>São registros de chamadas?</translation>
    </message>
    <message>
        <source>The table seems to hold telephone numbers. As call records they stay hidden, and you can say what each column holds.</source>
        <translation>A tabela parece conter números de telefone. Como registros de chamadas, ficam ocultos, e você pode indicar o que cada coluna contém.</translation>
    </message>
    <message>
        <source>Another table</source>
        <translation>Outra tabela</translation>
    </message>
    <message>
        <source>It could be a telephone number, so it is hidden while its column is left out.</source>
        <translation>Pode ser um número de telefone, por isso fica oculto enquanto a sua coluna não for lida.</translation>
    </message>
    <message>
        <source>Order circuits in modules of</source>
        <translation>Encomendar circuitos em módulos de</translation>
    </message>
    <message>
        <source>Order channels in modules of</source>
        <translation>Encomendar canais em módulos de</translation>
    </message>
    <message>
        <source>Each route gets a percentage of its flow&apos;s calls, in proportion to its capacity. Calls still overflow to the other routes.</source>
        <translation>Cada rota recebe uma porcentagem das chamadas do seu fluxo, em proporção da sua capacidade. As chamadas continuam a transbordar para as outras rotas.</translation>
    </message>
    <message>
        <source>Any one of these takes down all its paths: %1.</source>
        <translation>Qualquer um destes corta todos os seus caminhos: %1.</translation>
    </message>
    <message>
        <source>Where its paths run together</source>
        <translation>Onde os seus caminhos seguem juntos</translation>
    </message>
    <message>
        <source>Its paths</source>
        <translation>Os seus caminhos</translation>
    </message>
    <message>
        <source>Failures of each</source>
        <translation>Falhas de cada um</translation>
    </message>
    <message>
        <source>Mean repair time</source>
        <translation>Tempo médio de reparo</translation>
    </message>
    <message>
        <source>Components fail independently, except where they rest on a shared risk.</source>
        <translation>Os componentes falham de forma independente, exceto quando dependem de um risco compartilhado.</translation>
    </message>
    <message>
        <source>Components fail independently.</source>
        <translation>Os componentes falham de forma independente.</translation>
    </message>
    <message>
        <source>Their failure rates and repair times are estimates, and every figure here rests on them.</source>
        <translation>As taxas de falhas e os tempos de reparo são estimativas, e todos os valores dependem deles.</translation>
    </message>
    <message>
        <source>Ducts within %1 m of each other are taken to run together. A greater distance may find more such stretches, and give a lower availability.</source>
        <translation>Considera-se que as galerias a menos de %1 m uma da outra seguem juntas. Uma distância maior pode encontrar mais trechos desses, e dar uma disponibilidade menor.</translation>
    </message>
    <message>
        <source>Money a year in “%1”</source>
        <translation>Custos e perdas anuais em “%1”</translation>
    </message>
    <message>
        <source>These orders are for the network as it is, without any of the changes weighed here.</source>
        <translation>Estas encomendas são para a rede tal como está, sem nenhuma das alterações aqui avaliadas.</translation>
    </message>
    <message>
        <source>The promise</source>
        <translation>A promessa</translation>
    </message>
    <message>
        <source>The busy hour offers %1 between exchanges. On average %2 of those call attempts fail; with nothing failed it would be %3.</source>
        <translation>Na hora de pico são oferecidos %1 entre centrais. Em média falham %2 dessas tentativas de chamada; sem falhas na rede seriam %3.</translation>
    </message>
    <message>
        <source>Promise nothing on these figures: they leave out the stretches where the connection&apos;s paths run together. Make those shared risks first.</source>
        <translation>Não prometer nada com base nestes valores: deixam de fora os trechos em que os caminhos da conexão seguem juntos. Primeiro, é preciso torná-los riscos compartilhados.</translation>
    </message>
    <message>
        <source>Promise an availability of no more than %1.</source>
        <translation>Prometer uma disponibilidade de no máximo %1.</translation>
    </message>
    <message>
        <source>The best plan found for %1 does no better, at %2 a year in cost and loss.</source>
        <translation>O melhor plano encontrado para %1 não faz melhor, com %2 por ano entre custo e perda.</translation>
    </message>
    <message>
        <source>The plan below does best, at %1 a year in cost and loss, against %2 for %3, the best of the alternatives compared.</source>
        <translation>O plano abaixo é a melhor opção, com %1 por ano entre custo e perda, contra %2 de %3, a melhor das alternativas comparadas.</translation>
    </message>
    <message>
        <source>Choose %1.</source>
        <translation>Escolher %1.</translation>
    </message>
    <message>
        <source>Start from %1.</source>
        <translation>Partir de %1.</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>%1 is also the best single change to %2. %3</source>
        <translation>%1 é também a melhor alteração isolada a %2. %3</translation>
    </message>
    <message>
        <source>If %1 is kept, this is its best single change. %2</source>
        <translation>Se %1 se mantiver, esta é a melhor alteração isolada. %2</translation>
    </message>
    <message>
        <source>The saving and the capital are against “%1”. The cost includes capital, spread over its life.</source>
        <translation>A economia e o investimento são em relação a “%1”. O custo inclui o investimento, repartido pela vida útil.</translation>
    </message>
    <message>
        <source>Change the report&apos;s title, author or recommendation</source>
        <translation>Alterar o título, o autor ou a recomendação do relatório</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Título</translation>
    </message>
    <message>
        <source>The largest rise is that of %1, from %2 to %3.</source>
        <translation>O maior aumento é o de %1, de %2 para %3.</translation>
    </message>
    <message>
        <source>The largest rise is that of %1, whose “%2” goes from %3 to %4.</source>
        <translation>O maior aumento é o de %1, em que “%2” passa de %3 para %4.</translation>
    </message>
    <message>
        <source>Orders that are due already, at a growth of 0: %1 of %2.</source>
        <translation>Pedidos já necessários, sem qualquer crescimento: %1 de %2.</translation>
    </message>
    <message>
        <source>These figures are too good: the connection&apos;s paths run together in places. Open Shared routes, and make those stretches shared risks.</source>
        <translation>Estes valores são otimistas: os caminhos da conexão seguem juntos em alguns trechos. Abra Traçados comuns e torne esses trechos riscos compartilhados.</translation>
    </message>
    <message>
        <source>Each saving is for that move alone. Tick those to try.</source>
        <translation>Cada economia é a dessa ação isolada. Marque as que quer experimentar.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Nada foi alterado.</translation>
    </message>
</context>
</TS>
