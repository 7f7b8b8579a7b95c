<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Front">

  <namedObjectSet name="Known" class="asnx:TYPE-IDENTIFIER">
    <objectSet>
      <extension/>
    </objectSet>
  </namedObjectSet>

  <namedType name="Relayed">
    <type>
      <expanded name="Store">
        <module name="Back"/>
        <type>
          <tagged number="0">
            <type explicit="true">
              <expanded>
                <module name="Middle"/>
                <type ref="asnx:BOOLEAN" explicit="true"/>
              </expanded>
            </type>
          </tagged>
        </type>
      </expanded>
    </type>
  </namedType>

  <namedType name="Waiting">
    <type>
      <expanded name="Line">
        <module name="Back"/>
        <type>
          <sequence>
            <element name="id">
              <type>
                <constrained>
                  <type>
                    <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="id"/>
                  </type>
                  <table>
                    <objectSet>
                      <expanded objectSet="Known">
                        <module name="Middle"/>
                      </expanded>
                    </objectSet>
                  </table>
                </constrained>
              </type>
            </element>
            <optional>
              <element name="rest">
                <type ancestor="2"/>
              </element>
            </optional>
          </sequence>
        </type>
      </expanded>
    </type>
  </namedType>

  <namedType name="Limited">
    <type>
      <expanded name="Within">
        <module name="Back"/>
        <type>
          <setOf>
            <element name="item" identifier="">
              <type explicit="true">
                <expanded>
                  <module name="Middle"/>
                  <type>
                    <constrained type="asnx:INTEGER">
                      <includes>
                        <type explicit="true">
                          <constrained type="asnx:INTEGER">
                            <union>
                              <literalValue>1</literalValue>
                              <literalValue>2</literalValue>
                            </union>
                          </constrained>
                        </type>
                      </includes>
                    </constrained>
                  </type>
                </expanded>
              </type>
            </element>
          </setOf>
        </type>
      </expanded>
    </type>
  </namedType>

  <namedType name="Sampled">
    <type>
      <expanded name="Defaulted">
        <module name="Back"/>
        <type>
          <sequence>
            <optional>
              <element name="value">
                <type explicit="true">
                  <expanded>
                    <module name="Middle"/>
                    <type ref="asnx:REAL" explicit="true"/>
                  </expanded>
                </type>
              </element>
              <default>
                <value>
                  <expanded literalValue="0">
                    <module name="Middle"/>
                  </expanded>
                </value>
              </default>
            </optional>
          </sequence>
        </type>
      </expanded>
    </type>
  </namedType>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Middle"/>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Back"
             tagDefault="explicit"/>
</modules>
