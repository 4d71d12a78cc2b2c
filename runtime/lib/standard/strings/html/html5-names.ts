/** The entities of HTML5, in the notation of `EntityTable`. */
export const HTML5_NAMES = `
9=Tab NewLine 21=excl quot,QUOT num dollar percnt amp,AMP apos lpar rpar ast,midast plus comma 2e=period sol 3a=colon
semi lt,LT 3c+20d2=nvlt equals 3d+20e5=bne gt,GT 3e+20d2=nvgt quest commat 5b=lbrack,lsqb bsol rsqb,rbrack Hat
lowbar,UnderBar grave,DiacriticalGrave 66+6a=fjlig 7b=lbrace,lcub vert,VerticalLine,verbar rcub,rbrace
a0=nbsp,NonBreakingSpace iexcl cent pound curren yen brvbar sect DoubleDot,Dot,die,uml copy,COPY ordf laquo not shy
reg,REG,circledR macr,strns deg plusmn,PlusMinus,pm sup2 sup3 DiacriticalAcute,acute micro para
CenterDot,centerdot,middot Cedilla,cedil sup1 ordm raquo frac14 half,frac12 frac34 iquest Agrave Aacute Acirc Atilde
Auml Aring,angst AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde
Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil
egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide,div oslash ugrave
uacute ucirc uuml yacute thorn yuml Amacr amacr Abreve abreve Aogon aogon Cacute cacute Ccirc ccirc Cdot cdot Ccaron
ccaron Dcaron dcaron Dstrok dstrok Emacr emacr 116=Edot edot Eogon eogon Ecaron ecaron Gcirc gcirc Gbreve gbreve Gdot
gdot Gcedil 124=Hcirc hcirc Hstrok hstrok Itilde itilde Imacr imacr 12e=Iogon iogon Idot inodot,imath IJlig ijlig
Jcirc jcirc Kcedil kcedil kgreen Lacute lacute Lcedil lcedil Lcaron lcaron Lmidot lmidot Lstrok lstrok Nacute nacute
Ncedil ncedil Ncaron ncaron napos ENG eng Omacr omacr 150=Odblac odblac OElig oelig Racute racute Rcedil rcedil Rcaron
rcaron Sacute sacute Scirc scirc Scedil scedil Scaron scaron Tcedil tcedil Tcaron tcaron Tstrok tstrok Utilde utilde
Umacr umacr Ubreve ubreve Uring uring Udblac udblac Uogon uogon Wcirc wcirc Ycirc ycirc Yuml Zacute zacute Zdot zdot
Zcaron zcaron 192=fnof 1b5=imped 1f5=gacute 237=jmath 2c6=circ Hacek,caron 2d8=Breve,breve dot,DiacriticalDot ring
ogon DiacriticalTilde,tilde DiacriticalDoubleAcute,dblac 311=DownBreve 391=Alpha Beta Gamma Delta Epsilon Zeta Eta
Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho 3a3=Sigma Tau Upsilon Phi Chi Psi Omega,ohm 3b1=alpha beta gamma delta
epsi,epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigmav,sigmaf,varsigma sigma tau upsi,upsilon
phi chi psi omega 3d1=thetasym,thetav,vartheta upsih,Upsi 3d5=straightphi,phiv,varphi piv,varpi 3dc=Gammad
gammad,digamma 3f0=varkappa,kappav rhov,varrho 3f5=straightepsilon,epsiv,varepsilon backepsilon,bepsi 401=IOcy DJcy
GJcy Jukcy DScy Iukcy YIcy Jsercy LJcy NJcy TSHcy KJcy 40e=Ubrcy DZcy Acy Bcy Vcy Gcy Dcy IEcy ZHcy Zcy Icy Jcy Kcy
Lcy Mcy Ncy Ocy Pcy Rcy Scy Tcy Ucy Fcy KHcy TScy CHcy SHcy SHCHcy HARDcy Ycy SOFTcy Ecy YUcy YAcy acy bcy vcy gcy dcy
iecy zhcy zcy icy jcy kcy lcy mcy ncy ocy pcy rcy scy tcy ucy fcy khcy tscy chcy shcy shchcy hardcy ycy softcy ecy
yucy yacy 451=iocy djcy gjcy jukcy dscy iukcy yicy jsercy ljcy njcy tshcy kjcy 45e=ubrcy dzcy 2002=ensp emsp emsp13
emsp14 2007=numsp puncsp ThinSpace,thinsp hairsp,VeryThinSpace
ZeroWidthSpace,NegativeMediumSpace,NegativeThickSpace,NegativeThinSpace,NegativeVeryThinSpace zwnj zwj lrm rlm
hyphen,dash 2013=ndash mdash horbar Verbar,Vert 2018=OpenCurlyQuote,lsquo rsquo,CloseCurlyQuote,rsquor sbquo,lsquor
201c=OpenCurlyDoubleQuote,ldquo rdquo,CloseCurlyDoubleQuote,rdquor bdquo,ldquor 2020=dagger Dagger,ddagger bull,bullet
2025=nldr hellip,mldr 2030=permil pertenk prime Prime tprime backprime,bprime 2039=lsaquo rsaquo 203e=oline,OverBar
2041=caret 2043=hybull frasl 204f=bsemi 2057=qprime 205f=MediumSpace 205f+200a=ThickSpace NoBreak af,ApplyFunction
InvisibleTimes,it ic,InvisibleComma 20ac=euro 20db=TripleDot,tdot DotDot 2102=complexes,Copf 2105=incare 210a=gscr
HilbertSpace,Hscr,hamilt Hfr,Poincareplane Hopf,quaternions planckh planck,hbar,hslash,plankv imagline,Iscr
Ifr,Im,image,imagpart lagran,Laplacetrf,Lscr ell 2115=naturals,Nopf numero copysr wp,weierp primes,Popf rationals,Qopf
realine,Rscr Rfr,Re,real,realpart Ropf,reals rx 2122=trade,TRADE 2124=Zopf,integers 2127=mho Zfr,zeetrf iiota
212c=Bscr,Bernoullis,bernou Cfr,Cayleys 212f=escr expectation,Escr Fouriertrf,Fscr 2133=Mellintrf,Mscr,phmmat
orderof,order,oscr aleph,alefsym beth gimel daleth 2145=CapitalDifferentialD,DD DifferentialD,dd
exponentiale,ExponentialE,ee ImaginaryI,ii 2153=frac13 frac23 frac15 frac25 frac35 frac45 frac16 frac56 frac18 frac38
frac58 frac78 2190=larr,LeftArrow,ShortLeftArrow,leftarrow,slarr uarr,ShortUpArrow,UpArrow,uparrow
srarr,RightArrow,ShortRightArrow,rarr,rightarrow darr,DownArrow,ShortDownArrow,downarrow
harr,LeftRightArrow,leftrightarrow UpDownArrow,updownarrow,varr nwarrow,UpperLeftArrow,nwarr
UpperRightArrow,nearr,nearrow LowerRightArrow,searr,searrow swarr,LowerLeftArrow,swarrow nleftarrow,nlarr
nrarr,nrightarrow 219d=rarrw,rightsquigarrow 219d+338=nrarrw Larr,twoheadleftarrow Uarr twoheadrightarrow,Rarr Darr
larrtl,leftarrowtail rarrtl,rightarrowtail LeftTeeArrow,mapstoleft UpTeeArrow,mapstoup map,RightTeeArrow,mapsto
DownTeeArrow,mapstodown 21a9=larrhk,hookleftarrow rarrhk,hookrightarrow larrlp,looparrowleft looparrowright,rarrlp
harrw,leftrightsquigarrow nleftrightarrow,nharr 21b0=Lsh,lsh rsh,Rsh ldsh rdsh 21b5=crarr curvearrowleft,cularr
curarr,curvearrowright 21ba=olarr,circlearrowleft orarr,circlearrowright leftharpoonup,LeftVector,lharu
leftharpoondown,DownLeftVector,lhard RightUpVector,uharr,upharpoonright uharl,LeftUpVector,upharpoonleft
rharu,RightVector,rightharpoonup rhard,DownRightVector,rightharpoondown RightDownVector,dharr,downharpoonright
dharl,LeftDownVector,downharpoonleft rightleftarrows,RightArrowLeftArrow,rlarr udarr,UpArrowDownArrow
lrarr,LeftArrowRightArrow,leftrightarrows llarr,leftleftarrows upuparrows,uuarr rrarr,rightrightarrows
downdownarrows,ddarr leftrightharpoons,ReverseEquilibrium,lrhar rightleftharpoons,Equilibrium,rlhar nLeftarrow,nlArr
nhArr,nLeftrightarrow nrArr,nRightarrow DoubleLeftArrow,Leftarrow,lArr DoubleUpArrow,Uparrow,uArr
Implies,DoubleRightArrow,Rightarrow,rArr Downarrow,DoubleDownArrow,dArr hArr,DoubleLeftRightArrow,Leftrightarrow,iff
Updownarrow,DoubleUpDownArrow,vArr nwArr neArr seArr swArr lAarr,Lleftarrow rAarr,Rrightarrow 21dd=zigrarr
21e4=LeftArrowBar,larrb RightArrowBar,rarrb 21f5=DownArrowUpArrow,duarr 21fd=loarr roarr hoarr forall,ForAll
comp,complement part,PartialD 2202+338=npart Exists,exist nexist,NotExists,nexists empty,emptyset,emptyv,varnothing
2207=nabla,Del isinv,Element,in,isin notin,NotElement,notinva 220b=ReverseElement,SuchThat,ni,niv
notniva,NotReverseElement,notni 220f=prod,Product Coproduct,coprod sum,Sum minus MinusPlus,mnplus,mp plusdo,dotplus
2216=ssetmn,Backslash,setminus,setmn,smallsetminus lowast compfn,SmallCircle 221a=Sqrt,radic
221d=prop,Proportional,propto,varpropto,vprop infin angrt angle,ang 2220+20d2=nang angmsd,measuredangle angsph
mid,VerticalBar,shortmid,smid nshortmid,NotVerticalBar,nmid,nsmid shortparallel,DoubleVerticalBar,par,parallel,spar
nparallel,NotDoubleVerticalBar,npar,nshortparallel,nspar and,wedge or,vee cap 2229+fe00=caps cup 222a+fe00=cups
Integral,int Int tint,iiint ContourIntegral,conint,oint DoubleContourIntegral,Conint Cconint cwint
cwconint,ClockwiseContourIntegral awconint,CounterClockwiseContourIntegral there4,Therefore,therefore
Because,becaus,because ratio Colon,Proportion minusd,dotminus 223a=mDDot homtht sim,Tilde,thicksim,thksim
223c+20d2=nvsim bsim,backsim 223d+331=race ac,mstpos 223e+333=acE acd wr,VerticalTilde,wreath NotTilde,nsim
esim,EqualTilde,eqsim 2242+338=nesim,NotEqualTilde simeq,TildeEqual,sime nsime,NotTildeEqual,nsimeq
TildeFullEqual,cong simne ncong,NotTildeFullEqual approx,TildeTilde,ap,asymp,thickapprox,thkap
napprox,NotTildeTilde,nap ape,approxeq apid 224b+338=napid bcong,backcong CupCap,asympeq 224d+20d2=nvap
bump,Bumpeq,HumpDownHump 224e+338=nbump,NotHumpDownHump HumpEqual,bumpe,bumpeq 224f+338=nbumpe,NotHumpEqual
esdot,DotEqual,doteq 2250+338=nedot doteqdot,eDot fallingdotseq,efDot risingdotseq,erDot coloneq,Assign,colone
eqcolon,ecolon ecir,eqcirc circeq,cire 2259=wedgeq veeeq 225c=triangleq,trie 225f=equest,questeq NotEqual,ne
Congruent,equiv 2261+20e5=bnequiv NotCongruent,nequiv 2264=leq,le 2264+20d2=nvle ge,GreaterEqual,geq 2265+20d2=nvge
lE,LessFullEqual,leqq 2266+338=nlE,nleqq geqq,GreaterFullEqual,gE 2267+338=NotGreaterFullEqual,ngE,ngeqq lneqq,lnE
2268+fe00=lvertneqq,lvnE gneqq,gnE 2269+fe00=gvertneqq,gvnE ll,Lt,NestedLessLess 226a+338=nLtv,NotLessLess
226a+20d2=nLt gg,Gt,NestedGreaterGreater 226b+338=NotGreaterGreater,nGtv 226b+20d2=nGt between,twixt NotCupCap
NotLess,nless,nlt ngtr,NotGreater,ngt NotLessEqual,nle,nleq ngeq,NotGreaterEqual,nge LessTilde,lesssim,lsim
GreaterTilde,gsim,gtrsim nlsim,NotLessTilde ngsim,NotGreaterTilde lessgtr,LessGreater,lg gl,GreaterLess,gtrless
ntlg,NotLessGreater NotGreaterLess,ntgl prec,Precedes,pr succ,Succeeds,sc PrecedesSlantEqual,prcue,preccurlyeq
succcurlyeq,SucceedsSlantEqual,sccue precsim,PrecedesTilde,prsim SucceedsTilde,scsim,succsim 227f+338=NotSucceedsTilde
npr,NotPrecedes,nprec NotSucceeds,nsc,nsucc sub,subset 2282+20d2=vnsub,NotSubset,nsubset sup,Superset,supset
2283+20d2=nsupset,NotSuperset,vnsup nsub nsup SubsetEqual,sube,subseteq supe,SupersetEqual,supseteq
NotSubsetEqual,nsube,nsubseteq NotSupersetEqual,nsupe,nsupseteq subsetneq,subne 228a+fe00=vsubne,varsubsetneq
supsetneq,supne 228b+fe00=vsupne,varsupsetneq 228d=cupdot UnionPlus,uplus sqsub,SquareSubset,sqsubset
228f+338=NotSquareSubset sqsupset,SquareSuperset,sqsup 2290+338=NotSquareSuperset SquareSubsetEqual,sqsube,sqsubseteq
SquareSupersetEqual,sqsupe,sqsupseteq sqcap,SquareIntersection 2293+fe00=sqcaps sqcup,SquareUnion 2294+fe00=sqcups
CirclePlus,oplus ominus,CircleMinus CircleTimes,otimes osol CircleDot,odot ocir,circledcirc oast,circledast
229d=odash,circleddash boxplus,plusb boxminus,minusb timesb,boxtimes sdotb,dotsquare vdash,RightTee dashv,LeftTee
DownTee,top perp,UpTee,bot,bottom 22a7=models DoubleRightTee,vDash Vdash Vvdash VDash nvdash nvDash nVdash nVDash
prurel 22b2=vartriangleleft,LeftTriangle,vltri vrtri,RightTriangle,vartriangleright
LeftTriangleEqual,ltrie,trianglelefteq 22b4+20d2=nvltrie RightTriangleEqual,rtrie,trianglerighteq 22b5+20d2=nvrtrie
origof imof mumap,multimap hercon intcal,intercal veebar 22bd=barvee angrtvb lrtri xwedge,Wedge,bigwedge
xvee,Vee,bigvee bigcap,Intersection,xcap bigcup,Union,xcup diamond,Diamond,diam sdot Star,sstarf divonx,divideontimes
bowtie ltimes rtimes lthree,leftthreetimes rthree,rightthreetimes backsimeq,bsime curlyvee,cuvee curlywedge,cuwed
Sub,Subset Supset,Sup Cap Cup pitchfork,fork epar lessdot,ltdot gtrdot,gtdot Ll 22d8+338=nLl Gg,ggg 22d9+338=nGg
lesseqgtr,LessEqualGreater,leg 22da+fe00=lesg gtreqless,GreaterEqualLess,gel 22db+fe00=gesl 22de=curlyeqprec,cuepr
cuesc,curlyeqsucc NotPrecedesSlantEqual,nprcue NotSucceedsSlantEqual,nsccue NotSquareSubsetEqual,nsqsube
NotSquareSupersetEqual,nsqsupe 22e6=lnsim gnsim precnsim,prnsim scnsim,succnsim nltri,NotLeftTriangle,ntriangleleft
ntriangleright,NotRightTriangle,nrtri nltrie,NotLeftTriangleEqual,ntrianglelefteq
NotRightTriangleEqual,nrtrie,ntrianglerighteq vellip ctdot utdot dtdot disin isinsv isins isindot 22f5+338=notindot
notinvc notinvb 22f9=isinE 22f9+338=notinE nisd xnis nis notnivc notnivb 2305=barwed,barwedge doublebarwedge,Barwed
2308=lceil,LeftCeiling RightCeiling,rceil LeftFloor,lfloor RightFloor,rfloor drcrop dlcrop urcrop ulcrop bnot
2312=profline profsurf 2315=telrec target 231c=ulcorner,ulcorn urcorner,urcorn llcorner,dlcorn drcorn,lrcorner
2322=frown,sfrown smile,ssmile 232d=cylcty profalar 2336=topbot 233d=ovbar 233f=solbar 237c=angzarr
23b0=lmoust,lmoustache rmoust,rmoustache 23b4=OverBracket,tbrk bbrk,UnderBracket bbrktbrk 23dc=OverParenthesis
UnderParenthesis OverBrace UnderBrace 23e2=trpezium 23e7=elinters 2423=blank 24c8=oS,circledS 2500=HorizontalLine,boxh
2502=boxv 250c=boxdr 2510=boxdl 2514=boxur 2518=boxul 251c=boxvr 2524=boxvl 252c=boxhd 2534=boxhu 253c=boxvh 2550=boxH
boxV boxdR boxDr boxDR boxdL boxDl boxDL boxuR boxUr boxUR boxuL boxUl boxUL boxvR boxVr boxVR boxvL boxVl boxVL boxHd
boxhD boxHD boxHu boxhU boxHU boxvH boxVh boxVH 2580=uhblk 2584=lhblk 2588=block 2591=blk14 blk12 blk34
25a1=Square,squ,square 25aa=squarf,FilledVerySmallSquare,blacksquare,squf EmptyVerySmallSquare 25ad=rect marker
25b1=fltns 25b3=bigtriangleup,xutri blacktriangle,utrif triangle,utri 25b8=blacktriangleright,rtrif rtri,triangleright
25bd=bigtriangledown,xdtri blacktriangledown,dtrif triangledown,dtri 25c2=blacktriangleleft,ltrif ltri,triangleleft
25ca=lozenge,loz cir 25ec=tridot 25ef=bigcirc,xcirc 25f8=ultri urtri lltri EmptySmallSquare FilledSmallSquare
2605=starf,bigstar star 260e=phone 2640=female 2642=male 2660=spadesuit,spades 2663=clubs,clubsuit
2665=hearts,heartsuit diamondsuit,diams 266a=sung 266d=flat natur,natural sharp 2713=check,checkmark 2717=cross
2720=maltese,malt 2736=sext 2758=VerticalSeparator 2772=lbbrk rbbrk 27c8=bsolhsub suphsol 27e6=LeftDoubleBracket,lobrk
RightDoubleBracket,robrk langle,LeftAngleBracket,lang RightAngleBracket,rang,rangle Lang Rang loang roang
27f5=longleftarrow,LongLeftArrow,xlarr LongRightArrow,longrightarrow,xrarr LongLeftRightArrow,longleftrightarrow,xharr
xlArr,DoubleLongLeftArrow,Longleftarrow DoubleLongRightArrow,Longrightarrow,xrArr
xhArr,DoubleLongLeftRightArrow,Longleftrightarrow 27fc=xmap,longmapsto 27ff=dzigrarr 2902=nvlArr nvrArr nvHarr Map
290c=lbarr bkarow,rbarr lBarr dbkarow,rBarr drbkarow,RBarr DDotrahd UpArrowBar DownArrowBar 2916=Rarrtl 2919=latail
ratail lAtail rAtail larrfs rarrfs larrbfs rarrbfs 2923=nwarhk nearhk searhk,hksearow swarhk,hkswarow nwnear
toea,nesear seswar,tosa swnwar 2933=rarrc 2933+338=nrarrc 2935=cudarrr ldca rdca cudarrl larrpl 293c=curarrm cularrp
2945=rarrpl 2948=harrcir Uarrocir lurdshar ldrushar 294e=LeftRightVector RightUpDownVector DownLeftRightVector
LeftUpDownVector LeftVectorBar RightVectorBar RightUpVectorBar RightDownVectorBar DownLeftVectorBar DownRightVectorBar
LeftUpVectorBar LeftDownVectorBar LeftTeeVector RightTeeVector RightUpTeeVector RightDownTeeVector DownLeftTeeVector
DownRightTeeVector LeftUpTeeVector LeftDownTeeVector lHar uHar rHar dHar luruhar ldrdhar ruluhar rdldhar lharul llhard
rharul lrhard udhar,UpEquilibrium ReverseUpEquilibrium,duhar RoundImplies erarr simrarr larrsim rarrsim rarrap ltlarr
2978=gtrarr subrarr 297b=suplarr lfisht rfisht ufisht dfisht 2985=lopar ropar 298b=lbrke rbrke lbrkslu rbrksld lbrksld
rbrkslu langd rangd lparlt rpargt gtlPar ltrPar 299a=vzigzag 299c=vangrt angrtvbd 29a4=ange range dwangle uwangle
angmsdaa angmsdab angmsdac angmsdad angmsdae angmsdaf angmsdag angmsdah bemptyv demptyv cemptyv raemptyv laemptyv
ohbar omid opar 29b9=operp 29bb=olcross odsold 29be=olcir ofcir olt ogt cirscir cirE solb bsolb 29c9=boxbox 29cd=trisb
rtriltri LeftTriangleBar 29cf+338=NotLeftTriangleBar RightTriangleBar 29d0+338=NotRightTriangleBar 29dc=iinfin
infintie nvinfin 29e3=eparsl smeparsl eqvparsl 29eb=lozf,blacklozenge 29f4=RuleDelayed 29f6=dsol 2a00=xodot,bigodot
bigoplus,xoplus bigotimes,xotime 2a04=biguplus,xuplus 2a06=bigsqcup,xsqcup 2a0c=iiiint,qint fpartint 2a10=cirfnint
awint rppolint scpolint npolint pointint quatint intlarhk 2a22=pluscir plusacir simplus plusdu plussim plustwo
2a29=mcomma minusdu 2a2d=loplus roplus Cross timesd timesbar 2a33=smashp lotimes rotimes otimesas Otimes odiv triplus
triminus tritime iprod,intprod 2a3f=amalg capdot 2a42=ncup ncap capand cupor cupcap capcup cupbrcap capbrcup cupcup
capcap ccups ccaps 2a50=ccupssm 2a53=And Or andand oror orslope andslope 2a5a=andv orv andd ord 2a5f=wedbar 2a66=sdote
2a6a=simdot 2a6d=congdot 2a6d+338=ncongdot easter apacir apE 2a70+338=napE eplus pluse Esim Colone Equal
2a77=ddotseq,eDDot equivDD ltcir gtcir ltquest gtquest les,LessSlantEqual,leqslant
2a7d+338=nles,NotLessSlantEqual,nleqslant ges,GreaterSlantEqual,geqslant 2a7e+338=nges,NotGreaterSlantEqual,ngeqslant
lesdot gesdot lesdoto gesdoto lesdotor gesdotol lap,lessapprox gap,gtrapprox lne,lneq gne,gneq lnap,lnapprox
gnap,gnapprox lesseqqgtr,lEg gEl,gtreqqless lsime gsime lsimg gsiml lgE glE lesges gesles els,eqslantless
egs,eqslantgtr elsdot egsdot el eg 2a9d=siml simg simlE simgE LessLess 2aa1+338=NotNestedLessLess GreaterGreater
2aa2+338=NotNestedGreaterGreater 2aa4=glj gla ltcc gtcc lescc gescc smt lat smte 2aac+fe00=smtes late 2aad+fe00=lates
bumpE preceq,PrecedesEqual,pre 2aaf+338=NotPrecedesEqual,npre,npreceq SucceedsEqual,sce,succeq
2ab0+338=NotSucceedsEqual,nsce,nsucceq 2ab3=prE scE precneqq,prnE scnE,succneqq precapprox,prap succapprox,scap
precnapprox,prnap succnapprox,scnap Pr Sc subdot supdot subplus supplus submult supmult subedot supedot subE,subseteqq
2ac5+338=nsubE,nsubseteqq supseteqq,supE 2ac6+338=nsupseteqq,nsupE subsim supsim 2acb=subsetneqq,subnE
2acb+fe00=vsubnE,varsubsetneqq supnE,supsetneqq 2acc+fe00=varsupsetneqq,vsupnE 2acf=csub csup csube csupe subsup
supsub subsub supsup suphsub supdsub forkv topfork mlcp 2ae4=Dashv,DoubleLeftTee 2ae6=Vdashl Barv vBar vBarv 2aeb=Vbar
Not bNot rnmid cirmid midcir topcir nhpar parsim 2afd=parsl 2afd+20e5=nparsl fb00=fflig filig fllig ffilig ffllig
1d49c=Ascr 1d49e=Cscr Dscr 1d4a2=Gscr 1d4a5=Jscr Kscr 1d4a9=Nscr Oscr Pscr Qscr 1d4ae=Sscr Tscr Uscr Vscr Wscr Xscr
Yscr Zscr ascr bscr cscr dscr 1d4bb=fscr 1d4bd=hscr iscr jscr kscr lscr mscr nscr 1d4c5=pscr qscr rscr sscr tscr uscr
vscr wscr xscr yscr zscr 1d504=Afr Bfr 1d507=Dfr Efr Ffr Gfr 1d50d=Jfr Kfr Lfr Mfr Nfr Ofr Pfr Qfr 1d516=Sfr Tfr Ufr
Vfr Wfr Xfr Yfr 1d51e=afr bfr cfr dfr efr ffr gfr hfr ifr jfr kfr lfr mfr nfr ofr pfr qfr rfr sfr tfr ufr vfr wfr xfr
yfr zfr Aopf Bopf 1d53b=Dopf Eopf Fopf Gopf 1d540=Iopf Jopf Kopf Lopf Mopf 1d546=Oopf 1d54a=Sopf Topf Uopf Vopf Wopf
Xopf Yopf 1d552=aopf bopf copf dopf eopf fopf gopf hopf iopf jopf kopf lopf mopf nopf oopf popf qopf ropf sopf topf
uopf vopf wopf xopf yopf zopf`;
