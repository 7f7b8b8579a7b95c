<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Parcels">

  <namedType name="Default">
    <type>
      <prefixed type="asnx:INTEGER">
        <XER>
          <attribute/>
        </XER>
      </prefixed>
    </type>
  </namedType>

  <namedType name="Named">
    <type>
      <prefixed>
        <GSER>
          <choiceOfStrings/>
        </GSER>
        <type>
          <choice>
            <element name="plain" type="asnx:PrintableString"/>
            <element name="rich" type="asnx:UTF8String"/>
          </choice>
        </type>
      </prefixed>
    </type>
  </namedType>

  <namedType name="Vanishing">
    <type>
      <sequence insertions="none">
        <extension/>
      </sequence>
    </type>
  </namedType>

  <namedType name="Stacked">
    <type>
      <prefixed>
        <XER>
          <name newName="outer"/>
        </XER>
        <type>
          <tagged number="4">
            <type>
              <prefixed>
                <XER>
                  <list/>
                </XER>
                <type>
                  <list>
                    <item name="weight" type="asnx:INTEGER"/>
                  </list>
                </type>
              </prefixed>
            </type>
          </tagged>
        </type>
      </prefixed>
    </type>
  </namedType>

  <namedType name="Limited">
    <type>
      <prefixed>
        <XER>
          <attribute/>
        </XER>
        <type>
          <constrained type="asnx:INTEGER">
            <literalValue>5</literalValue>
          </constrained>
        </type>
      </prefixed>
    </type>
  </namedType>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="RxerByDefault">

  <namedType name="Weights">
    <type>
      <list>
        <item name="weight" type="asnx:INTEGER"/>
      </list>
    </type>
  </namedType>

</asnx:module>
</modules>
